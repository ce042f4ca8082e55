# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Half of each moment is permanent, and a
# quarter acts at bonding. Plate forces come from a separate script that integrates the section
# numerically.

a local strengthening at its limits:
  worked: 200 + 500 = 700; 90 / 1.5 = 60
  inputs: {local_strengthening: yes, h: 200, l_t_max: 500, T_k_max: 90, l_local: 700, F_L_max: 60}
  expect: {T_limit: 60, local_bond_length: pass, local_force: pass}

a local strengthening past its limits:
  inputs: {local_strengthening: yes, h: 200, l_t_max: 500, T_k_max: 90, l_local: 699, F_L_max: 60.1}
  expect: {local_bond_length: fail, local_force: fail}

the weak spot just keeps both lengths:
  worked: 0.8 + 0.2 + 0.5 = 1.5 and 5.2 - 0.7 = 4.5; shifted, M(2) = M(4) = 80
  inputs:
    local_strengthening: yes
    region: span
    edge_left: 0.1
    edge_right: 5.9
    h: 200
    l_t_max: 500
    a_l: 500
    stations: &span
      - {position: 0, M_Ed: 0, V: 60}
      - {position: 3, M_Ed: 90, V: 0}
      - {position: 6, M_Ed: 0, V: -60}
    M_Rd0_here: 80
    x_start: 0.8
    x_end: 5.2
  expect: {local_zone_left: pass, local_zone_right: pass}

the weak spot is too near the left end:
  inputs: {local_strengthening: yes, region: span, edge_left: 0.1, edge_right: 5.9, h: 200,
           l_t_max: 500, a_l: 500, stations: *span, M_Rd0_here: 80, x_start: 0.8010, x_end: 5.2}
  expect: {local_zone_left: fail, local_zone_right: pass}

the weak spot is too near the right end:
  inputs: {local_strengthening: yes, region: span, edge_left: 0.1, edge_right: 5.9, h: 200,
           l_t_max: 500, a_l: 500, stations: *span, M_Rd0_here: 80, x_start: 0.8, x_end: 5.1990}
  expect: {local_zone_left: pass, local_zone_right: fail}

the length from the left ends with a short plate:
  worked: 1.5 in place of 1.7; shifted, M(2) = 80
  inputs: {local_strengthening: yes, region: span, edge_left: 0.1, edge_right: 5.9, h: 200,
           l_t_max: 500, a_l: 500, stations: *span, M_Rd0_here: 80, x_start: 1, x_end: 1.5}
  expect: {local_zone_left: pass}

the length from the right ends with a short plate:
  worked: 4.5 in place of 4.3; shifted, M(4) = 80
  inputs: {local_strengthening: yes, region: span, edge_left: 0.1, edge_right: 5.9, h: 200,
           l_t_max: 500, a_l: 500, stations: *span, M_Rd0_here: 80, x_start: 4.5, x_end: 5}
  expect: {local_zone_right: pass}

a drawn line does not locate the weak spot:
  inputs: {local_strengthening: yes, tension_line: drawn}
  expect: {local_zone_left: not_applicable, local_zone_right: not_applicable}

the undivided bond force as limit:
  inputs: {force_limit_reading: characteristic, T_k_max: 90}
  expect: {T_limit: 90}

neither local nor spliced:
  inputs: {local_strengthening: no, spliced: no}
  expect: {local_bond_length: not_applicable, local_zone_left: not_applicable,
           local_zone_right: not_applicable, local_force: not_applicable,
           splice_force: not_applicable, splice_length: not_applicable, splice_weld: not_applicable}

the plate force under the greatest moment:
  worked: >-
    By numerical integration, eps_L0 = 0.8721, eps_c = 0.7833, x = 145.63; 219.92 N/mm2 * 500 mm2
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           M_Edv: 90, M_Ed0: 20, tension_line: drawn}
  expect: {F_L_at_M_max: 109.962, F_L_curtailed: not_applicable, F_L_max: 109.962}

curtailed bars govern the plate force:
  inputs: {F_L_at_M_max: 50, F_L_curtailed: 55, F_L_between: 54}
  expect: {F_L_max: 55}

a place between the stations governs the plate force:
  inputs: {F_L_at_M_max: 50, F_L_curtailed: 55, F_L_between: 56}
  expect: {F_L_max: 56}

the stations count though no bars are curtailed:
  worked: >-
    The station at 2.5 m takes the peak of 90 with M_0 = 15, the peak itself has 18. Numerical
    integration gives 117.574 and 113.001 kN. The place at 2.25 m takes 89.38 with 13.5
  inputs:
    member: beam
    concrete: C25/30
    f_cm: 33
    h: 500
    b_w: 300
    bars: [{n: 2, d_s: 14, d: 450}]
    f_yk: 500
    steel: S355J2
    n_L: 1
    b_L: 100
    t_L: 5
    region: span
    edge_left: 0
    x_start: 0.5
    x_end: 5.5
    edge_right: 6
    a_l: 500
    bars_curtailed: no
    stations:
      - {position: 0, M_Ed: 0, V: 60, M_0: 0}
      - {position: 2.5, M_Ed: 87.5, V: 10, M_0: 15}
      - {position: 3, M_Ed: 90, V: 0, M_0: 18}
      - {position: 6, M_Ed: 0, V: -60, M_0: 0}
  expect: {F_L_at_M_max: 113.001, F_L_curtailed: 117.574, F_L_between: 118.876}

a drawn line gives no plate forces along the member:
  inputs: {bars_curtailed: yes, tension_line: drawn}
  expect: {F_L_curtailed: not_applicable, F_L_between: not_applicable}

the plate force where bars end:
  worked: >-
    At 1 m, M(1.5) = 67.5 and M_0 = 12.5 on a quarter of the bars give 114.63 kN by numerical
    integration; midspan gives 106.17
  inputs:
    member: beam
    concrete: C25/30
    f_cm: 33
    h: 500
    b_w: 300
    bars: [{n: 2, d_s: 14, d: 450}]
    f_yk: 500
    steel: S355J2
    n_L: 1
    b_L: 100
    t_L: 5
    region: span
    edge_left: 0.1
    x_start: 0.5
    x_end: 5.5
    edge_right: 5.8
    a_l: 500
    bars_curtailed: yes
    stations: &stepped
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.25}
      - {position: 1, M_Ed: 50, V: 40, M_Gd: 25, M_0: 12.5, bar_share: 0.25}
      - {position: 1, M_Ed: 50, V: 40, M_Gd: 25, M_0: 12.5, bar_share: 1}
      - {position: 3, M_Ed: 90, V: 0, M_Gd: 45, M_0: 22.5, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 1}
  expect: {F_L_curtailed: 114.627}

a station left of the plates counts at their end:
  worked: M(1) = 50 and M_0 = 6.875 on a quarter of the bars
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0.1, x_start: 0.5, x_end: 5.5, edge_right: 5.8, a_l: 500,
           bars_curtailed: yes, position: 0, stations: *stepped}
  expect: {F_L_station: 84.1685}

a station right of the plates counts at their end:
  worked: M(5) = 50 and M_0 = 6.875
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0.1, x_start: 0.5, x_end: 5.5, edge_right: 5.8, a_l: 500,
           bars_curtailed: yes, position: 6, stations: *stepped}
  expect: {F_L_station: 67.0872}

the plate force is greatest between the stations:
  worked: >-
    At 1.95 m, M(2.45) = 86.975 and M_0 = 19.744 on 72 % of the bars; the stations give most at
    midspan
  inputs:
    member: beam
    concrete: C25/30
    f_cm: 33
    h: 500
    b_w: 300
    bars: [{n: 2, d_s: 14, d: 450}]
    f_yk: 500
    steel: S355J2
    n_L: 1
    b_L: 100
    t_L: 5
    region: span
    edge_left: 0
    x_start: 0.5
    x_end: 5.5
    edge_right: 6
    a_l: 500
    bars_curtailed: yes
    stations: &tapered
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.2}
      - {position: 3, M_Ed: 90, V: 0, M_Gd: 45, M_0: 22.5, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 1}
  expect: {F_L_curtailed: 106.173, F_L_between: 114.226, F_L_max: 114.226}

a place left of the plates counts at their end:
  worked: M(1) = 50 and M_0 = 6.875 on a third of the bars
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0, x_start: 0.5, x_end: 5.5, edge_right: 6, a_l: 500,
           bars_curtailed: yes, i_grid: 1, stations: *tapered}
  expect: {F_L_grid: 81.9973}

a place right of the plates counts at their end:
  worked: M(5) = 50 and M_0 = 6.875
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0, x_start: 0.5, x_end: 5.5, edge_right: 6, a_l: 500,
           bars_curtailed: yes, i_grid: 41, stations: *tapered}
  expect: {F_L_grid: 67.0872}

the force at a splice:
  worked: M(4.5) = 67.5 and M_0 = 12.5
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, edge_left: 0.1, x_start: 0.5, x_end: 5.5, edge_right: 5.8, a_l: 500,
           bars_curtailed: yes, x_splice: 5, stations: *stepped}
  expect: {F_L_splice: 85.8959}

a splice just within the plate:
  inputs: {x_start: 1, x_end: 5, F_L_here: 30, x_splice: 4.9990}
  expect: {F_L_splice: 30}

a splice on the left plate end:
  inputs: {x_start: 1, x_end: 5, F_L_here: 30, x_splice: 1}
  expect: {F_L_splice: undefined}

a splice on the right plate end:
  inputs: {x_start: 1, x_end: 5, F_L_here: 30, x_splice: 5}
  expect: {F_L_splice: undefined}

a splice beyond the plate leaves its check open:
  inputs: {x_start: 1, x_end: 5, F_L_here: 30, x_splice: 5.5, spliced: yes, T_k_max: 90}
  expect: {splice_force: open}

a splice at its limits:
  worked: 0.60 * 90 / 1.5 = 36
  inputs: {spliced: yes, T_k_max: 90, F_L_splice: 36, l_lap_required: 450, l_lap: 450}
  expect: {splice_force: pass, splice_length: pass, splice_weld: open}

a splice past its limits:
  worked: With 3.0 in place of 1.5, 1.4 * sqrt(1260000 / sqrt(48 * 3)) = 453.65
  inputs: {spliced: yes, T_k_max: 90, F_L_splice: 36.01, t_L: 6, f_cm: 48, f_ctm_surf: 1.5,
           l_lap: 453}
  expect: {l_lap_required: 453.652, splice_force: fail, splice_length: fail}

no lap is shorter than 100 mm:
  inputs: {l_t_max: 80}
  expect: {l_lap_required: 100}

bonded lengths that fill the plate:
  inputs: {local_strengthening: yes, x_start: 1, x_end: 3, l_local: 1005}
  expect: {local_length_fits: pass}

bonded lengths longer than the plate:
  inputs: {local_strengthening: yes, x_start: 1, x_end: 3, l_local: 1005.05}
  expect: {local_length_fits: open}

a position tells of a splice:
  inputs: {spliced: no, x_splice: 2}
  expect: {has_splice: yes}

a force tells of a splice:
  inputs: {spliced: no, F_L_splice: 20}
  expect: {has_splice: yes}

a lap tells of a splice:
  inputs: {spliced: no, l_lap: 400}
  expect: {has_splice: yes}
