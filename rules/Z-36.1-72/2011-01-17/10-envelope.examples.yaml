# A span of 6 m carries 10 or 20 kN/m.

an envelope between two stations:
  worked: Chord 80 * 3/4; parabola (20 + 60) * 1/4 * 3/2; tangents 80 + 20 * 1 and 60 * 3
  inputs:
    region: span
    envelope: yes
    x_here: 3
    stations: &rows
      - {position: 0, M_Ed: 0, V: 60}
      - {position: 0, M_Ed: 0, V: 30}
      - {position: 2, M_Ed: 80, V: 20}
      - {position: 2, M_Ed: 40, V: 10}
      - {position: 6, M_Ed: 0, V: -30}
      - {position: 6, M_Ed: 0, V: -60}
  expect: {x_before: 2, x_after: 6, xi_between: 0.25, V_envelope_high: 20,
           V_envelope_low: -60, M_envelope_chord: 60, M_envelope_sag: 30, M_envelope_tangents: 100,
           M_here: 90, may_peak_here: yes, V_envelope_greatest: 60, V_envelope_least: -60,
           envelope_fits: pass, several_arrangements: yes}

an envelope before its greatest station:
  inputs: {region: span, envelope: yes, x_here: 1, stations: *rows}
  expect: {x_after: 2, M_envelope_after: 80, V_envelope_after: 20, may_peak_here: no}

an envelope on a station:
  inputs: {region: span, envelope: yes, x_here: 2, stations: *rows}
  expect: {xi_between: 0, M_here: 80}

the most favourable reading of an envelope is its chord:
  inputs: {region: span, envelope: yes, envelope_bounds: no, x_here: 3, stations: *rows}
  expect: {M_sag: 0, M_here: 60}

the extremes of a station in a span:
  inputs: {region: span, M_Ed: 50, M_Ed_max: 80, M_Ed_min: -20, V: 5, V_Ed_max: 20, V_Ed_min: -30}
  expect: {M_worst_station: 80, V_high_station: 20, V_low_station: -30, V_worst_station: 30}

a tangent bounds the moment, but not its summit:
  worked: 80 + 5 * 1 against 60 + 30
  inputs: {region: span, envelope: yes, x_here: 3, x_peak: 3, V_envelope_before: 5, stations: *rows}
  expect: {M_here: 85, M_summit_bound: 90, M_peak: 90}

the shear only just changes its sign:
  inputs: {V_envelope_low: -0.5 N, V_envelope_high: 0.5 N, V_envelope_least: -0.5 N,
           V_envelope_greatest: 0.5 N, envelope_slopes_fit: yes}
  expect: {may_peak_here: yes, envelope_plausible: yes}

the shear falls to zero:
  inputs: {V_envelope_low: 0, V_envelope_high: 5, V_envelope_least: 0, V_envelope_greatest: 5}
  expect: {may_peak_here: no, envelope_plausible: no}

the shear starts from zero:
  inputs: {V_envelope_low: -5, V_envelope_high: 0, V_envelope_least: -5, V_envelope_greatest: 0}
  expect: {may_peak_here: no, envelope_plausible: no}

a summit beyond the shift does not count:
  worked: It lies at 3 m. Within the shift, M(4.9) = 10 * 4.9 * 1.1 is the greatest
  inputs: {region: span, envelope: yes, edge_left: 0.1, edge_right: 5.9, x_start: 0.2, x_end: 5.8,
           a_l: 700, x_here: 5.6, stations: *rows}
  expect: {x_shift_end: 6, x_summit_shift: 5.9, M_summit_left: 53.9, M_shifted: 53.9}

the shift ends on the way to a summit:
  worked: M(2.3) = 10 * 2.3 * 3.7; left of 2 m the shear keeps its sign
  inputs: {region: span, envelope: yes, edge_left: 0.1, edge_right: 5.9, x_start: 0.2, x_end: 5.8,
           a_l: 500, x_here: 1.8, stations: *rows}
  expect: {M_summit_right: 85.1, M_summit_left: 0, M_summit_between: 0, M_envelope_peak: 85.1}

the shift ends at the first station:
  inputs: {x_here: 0.2, a_l: 500, x_first: 0, shift_left: yes}
  expect: {x_shift_end: 0}

a whole piece with a summit lies within the shift:
  worked: 87.5 + 20 * 1/8
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    x_start: 0.2
    x_end: 5.8
    a_l: 1500
    x_here: 3
    stations:
      - {position: 0, M_Ed_max: 0, M_Ed_min: 0, V_Ed_max: 60, V_Ed_min: 30}
      - {position: 2, M_Ed_max: 80, M_Ed_min: 40, V_Ed_max: 20, V_Ed_min: 10}
      - {position: 2.5, M_Ed_max: 87.5, M_Ed_min: 43.75, V_Ed_max: 10, V_Ed_min: 5}
      - {position: 3.5, M_Ed_max: 87.5, M_Ed_min: 43.75, V_Ed_max: -5, V_Ed_min: -10}
      - {position: 6, M_Ed_max: 0, M_Ed_min: 0, V_Ed_max: -30, V_Ed_min: -60}
  expect: {is_envelope: yes, M_summit_between: 90, M_shifted: 90, M_Ed_peak: 87.5}

the least moment at bonding counts beside an envelope:
  inputs: {region: span, envelope: yes, x_here: 1, stations: [{position: 0, M_0: 0},
           {position: 2, M_0: 20}, {position: 2, M_0: 30}]}
  expect: {M_0_line: 10}

the greatest change of moment that an envelope allows:
  worked: 0.05 + 0.01 * 100 + 1.1 * 50 * 1.01 = 56.6
  inputs: {M_envelope_before: 100, M_envelope_after: 156.6, V_envelope_before: 50, V_envelope_after: 20,
           x_before: 0, x_after: 1}
  expect: {envelope_fits_here: yes}

a greater change of moment:
  inputs: {M_envelope_before: 100, M_envelope_after: 156.6005, V_envelope_before: 50,
           V_envelope_after: 20, x_before: 0, x_after: 1}
  expect: {envelope_fits_here: no}

an envelope whose shear is too small in its first piece:
  worked: 1.1 * 20 * 2.01 against 80
  inputs: {region: span, envelope: yes, stations: [{position: 0, M_Ed: 0, V: 20},
           {position: 2, M_Ed: 80, V: 20}, {position: 6, M_Ed: 0, V: -60}]}
  expect: {envelope_fits: open}

close plates pass Gl. (29) only with the upper bound of the moment:
  worked: >-
    The moment is 0 or 90 kNm. 0.5 * 200 = 100 kN/m; with eta_B = 1.5 and 200 / (100 + 2 * 150) it
    rises by 1.5 / 1.25
  inputs: {member: slab, region: span, envelope: yes, edge_left: 0.1, edge_right: 5.9, x_start: 0.2,
           x_end: 5.8, curtailed: no, M_Rd0: 60, tau_VP: 0.5, z_s: 200, s_L: 200, b_L: 100, h: 200,
           x: 50, b_w: 1000, V_Ed_E: 110,
           stations: [{position: 0, M_Ed: 0, V: 60}, {position: 6, M_Ed: 0, V: -60}]}
  expect: {slab_plate_shear: pass, slab_shear_low_degree: fail}

Gl. (29) just holds with the lower bound:
  inputs: {member: slab, envelope_bounds: yes, V_Ed_E: 100, v_Rd_slab: 100, b_w: 1000}
  expect: {slab_shear_low_degree: pass}
