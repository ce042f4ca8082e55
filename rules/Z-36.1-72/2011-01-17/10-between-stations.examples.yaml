# The span is 6 m under 20 kN/m. Over the support at 6 m, the left span carries 16 kN/m and the right
# one 24. Half of each load is permanent, and a quarter acts at bonding.

an even load runs past the station:
  worked: V(1) = 40 and V(4) = -20; 40 - 60 * 2/6 = 20
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    x_here: 2
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {knows_span: yes, V_before_middle: 40, V_after_middle: -20, V_straight: 20, evenly_loaded: yes,
           is_sparse: no, best_case: no, sag_raises: yes}

the parabolas of an even load:
  worked: 1 m * 3 m / 2, times 10 and 5 kN/m
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, x_here: 3, stations: *span}
  expect: {unit_parabola: 15000, M_Gd_sag: 15, M_0_sag: 7.5}

the greatest bend of the shear that is even:
  worked: 0.02 * 60 + 0.1
  inputs: {is_inner: yes, position: 2, V: 20, V_straight: 21.3, V_jump: 0, V_before_middle: 40,
           V_after_middle: -20}
  expect: {even_at_station: yes}

a small point load is not even:
  inputs: {is_inner: yes, position: 2, V: 20, V_straight: 20, V_jump: 1.3010, V_before_middle: 40,
           V_after_middle: -20}
  expect: {even_at_station: no}

each side of a support has its own loads:
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    stations:
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {knows_span: no, evenly_loaded: yes, sag_raises: no, w_Gd_least_left: 8, w_Gd_most_left: 8,
           w_0_least_left: 4, w_0_most_left: 4, w_Gd_least: 12, w_0_most: 6}

a station on the allowance of the support is not within a span:
  inputs: {region: inner_support, x_first: 0, x_last: 12, edge_left: 5.8, edge_right: 6.2, position: 6.21}
  expect: {is_inner: no}

a station just past it is:
  inputs: {region: inner_support, x_first: 0, x_last: 12, edge_left: 5.8, edge_right: 6.2, position: 6.2110}
  expect: {is_inner: yes}

the first and the last station are not within a span:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2,
           stations: [{position: 0}, {position: 3}, {position: 8}, {position: 12}]}
  expect: {x_inner_first: 3, x_inner_last: 8, has_inner_stations: yes}

no station left of the support:
  inputs: {region: inner_support, x_inner_first: 6, x_middle: 6, x_inner_last: 9}
  expect: {has_inner_stations: no}

no station right of the support:
  inputs: {region: inner_support, x_inner_first: 3, x_middle: 6, x_inner_last: 6}
  expect: {has_inner_stations: no}

the axis of the support counts as its right side:
  inputs: {region: inner_support, is_inner: yes, position: 6, x_here: 6, x_middle: 6}
  expect: {is_inner_on_side: yes, left_of_support: no}

the kinks bound an uneven load:
  worked: >-
    M_Gd lies 10 and 40 above the line between its neighbours, M_0 lies 4 and 7 above it. Twice that
    over 2 * 2 m2 is the even load; all of a kink on one side doubles it
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    evenly_loaded: no
    stations:
      - {position: 0, M_Gd: 0, M_0: 0}
      - {position: 2, M_Gd: 40, M_0: 10}
      - {position: 4, M_Gd: 60, M_0: 12}
      - {position: 6, M_Gd: 0, M_0: 0}
  expect: {loads_bounded: yes, w_Gd_least: 5, w_Gd_most: 40, w_0_least: 2, w_0_most: 7}

the shorter piece takes the whole kink:
  worked: 2 * 40 / (2 * 4) = 10, times 6/2
  inputs: {is_inner_on_side: yes, evenly_loaded: no, position: 2, x_previous: 0, x_next: 6, M_dip: -40}
  expect: {w_even_station: 10, w_most_station: 30}

a dip is no load:
  inputs: {x_here: 2, x_previous: 0, x_next: 6, M_dip: 5}
  expect: {w_around: 0}

a span without a station in it:
  worked: M_Gd may have the whole parabola, 20 * 36/8, and M_0 none of it or all
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    x_here: 3
    x_M_max: 3
    stations: &ends
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {sparse_bounds: yes, loads_bounded: no, M_Gd_sag: 90, M_0_sag: 0, M_0_here: 0, M_0_high: 90}

the most favourable reading of that span:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, x_here: 3, stations: *ends, sparse_bounds: no,
           permanent_only: yes}
  expect: {best_case: yes, M_Gd_sag: 0, M_0_sag: 90, M_middle: 90}

no part of the load exceeds the whole:
  inputs: {region: span, sag_raises: yes, bonding_high: yes, loads_bounded: yes, w_Gd_most: 30,
           w_0_most: 25, unit_parabola: 1 m2, M_sag_most: 20}
  expect: {M_Gd_sag: 20, M_0_sag: 20}

bending holds with the upper bound of M_0:
  inputs: {by_bounds: yes, x_M_max: 3, M_0_here: 10, M_0_high: 20, beta: 0.99, M_Edv: 90, M_RdV: 90}
  expect: {bending_high_bonding: pass}

bending holds with room under the upper bound:
  inputs: {by_bounds: yes, x_M_max: 3, M_0_here: 10, M_0_high: 20, beta: 0.5, M_Edv: 80, M_RdV: 90}
  expect: {bending_high_bonding: pass}

the bars yield under the upper bound of M_0:
  inputs: {by_bounds: yes, x_M_max: 3, M_0_here: 10, M_0_high: 20, beta: 1, M_Edv: 80, M_RdV: 90}
  expect: {bending_high_bonding: fail}

both bounds of M_0 agree:
  inputs: {by_bounds: yes, x_M_max: 3, M_0_here: 10, M_0_high: 10, M_Edv: 80, M_RdV: 90}
  expect: {bending_high_bonding: not_applicable}

the cover line touches under the upper bound of M_0:
  inputs: {by_bounds: yes, curtailed: yes, M_shifted_grid: 90, M_cover_grid: 90}
  expect: {cover_high_bonding: pass}

the cover line has room under the upper bound of M_0:
  inputs: {by_bounds: yes, curtailed: yes, M_shifted_grid: 80, M_cover_grid: 90}
  expect: {cover_high_bonding: pass}

the upper bound of M_0 leaves no strain for the plates:
  worked: 105 kNm is 1.8 times M_Rd0. M_0 = 90 strains 308 mm2 past yield, so Gl. (4) has no value
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300, z_s: 400,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0.1, edge_right: 5.9, x_start: 0.15, x_end: 5.85, l_t_used: 300,
           local_strengthening: no, curtailed: yes, share_here: 1, x_grid: 3, M_shifted: 105,
           stations: *ends}
  expect: {tension_cover_between: pass, cover_high_bonding: open}

the upper bound of M_0 takes the stress from crack 1:
  worked: >-
    M_0 is 0 or 45 of 50 kNm. The stress at crack 1 is then about 135 or 30 N/mm2; with
    2 * 0.1 * 210000/5 / 1.5^2 = 61^2, crack 2 can take about 150 or 70
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: inner_support, x_start: 3, x_end: 9, x_1: 7, share_here: 1, M_shifted: 50,
           sparse_bounds: yes, evenly_loaded: no, loads_bounded: no, M_0_line: -45, M_sag_most: 45,
           G_f: 0.1, sigma_L_d_2: 120}
  expect: {support_bond: pass, support_bond_high_bonding: fail}

under an envelope the design moment may peak where M_0 does:
  inputs: {region: span, is_envelope: yes, x_M_max: 4, reach_start: 0, reach_end: 6, M_0_sag: 0, stations: [
           {position: 0, M_0: 0}, {position: 3, M_0: 60}, {position: 6, M_0: -90}]}
  expect: {M_0_anywhere: 60, M_0_high: 60}
