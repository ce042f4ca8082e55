crack spacing of a rectangular beam:
  worked: >-
    1.3 * 4, uncapped; 300 * 500^2/6; 65e6 / (380 * 804.25) = 212.69; 0.21 * sqrt(48) * 212.69^(1/4)
    = 5.5562; T = 4 * 16 * pi * 5.5562; 65e6 / (380 T) = 153.12; times 1.5 + 0.5 * 0.6
  inputs: {member: beam, h: 500, b_w: 300, f_cm: 48, f_ctm_surf: 4, f_yk: 500, z_s: 380,
           bar_surface: ribbed, bond: good, A_Ed: 300, A_Ed_uniform: 180,
           bars: [{n: 4, d_s: 16, d: 450}, {n: 2, d_s: 12, d: 40, in_tension: no}]}
  expect: {f_ct_fl_max: 5.2, W_c_o: 12500, M_cr_max: 65, sigma_s_r: 212.686, f_bs_m_max: 5.55616,
           T_bars: 1117.13, l_e_0_max: 153.118, a_r_max: 275.612}

section modulus of a T-beam:
  worked: >-
    z = (1800 * 30 + 1350 * 7.5) / 3150 = 20.357 cm; I = 30 * 60^3/12 + 1800 (30 - z)^2 + 90 *
    15^3/12 + 1350 (z - 7.5)^2 = 955848 cm4; W = I / z
  inputs: {member: t_beam, h: 600, b_w: 300, b_eff: 1200, h_f: 150}
  expect: {A_overhang: 1350, z_top: 203.571, W_c_o: 46953.9}

two diameters add their bond:
  worked: >-
    (3 * 20 + 2 * 14) * pi * 4
  inputs: {f_bs_m_max: 4, bars: [{n: 3, d_s: 20, d: 550}, {n: 2, d_s: 14, d: 500}]}
  expect: {T_bars: 1105.84}

the bars yield at cracking:
  worked: 65e6 / (380 * 300) = 570 > 460 / 1.15
  inputs: {M_cr_max: 65, z_s: 380, A_s: 3, f_yk: 460}
  expect: {sigma_s_r: 400}

ribbed bars in moderate bond:
  worked: 0.13 * 6 * 4
  inputs: {bar_surface: ribbed, bond: moderate, f_cm: 36, sigma_s_r: 256}
  expect: {f_bs_m_max: 3.12}

the square root as printed:
  worked: 0.21 * 6 * 16
  inputs: {bar_surface: ribbed, bond: good, f_cm: 36, sigma_s_r: 256, bar_stress_root: square}
  expect: {f_bs_m_max: 20.16}

good bond in C12/15:
  inputs: {concrete: C12/15, bond: good}
  expect: {f_bs_plain: 1.26, f_bs_indented: 1.68}

good bond in C16/20:
  inputs: {concrete: C16/20, bond: good}
  expect: {f_bs_plain: 1.36, f_bs_indented: 1.89}

good bond in C20/25:
  inputs: {concrete: C20/25, bond: good}
  expect: {f_bs_plain: 1.47, f_bs_indented: 2.1}

good bond in C25/30:
  inputs: {concrete: C25/30, bond: good}
  expect: {f_bs_plain: 1.57, f_bs_indented: 2.31}

good bond in C30/37:
  inputs: {concrete: C30/37, bond: good}
  expect: {f_bs_plain: 1.68, f_bs_indented: 2.52}

good bond in C35/45:
  inputs: {concrete: C35/45, bond: good}
  expect: {f_bs_plain: 1.89, f_bs_indented: 2.94}

good bond in C40/50:
  inputs: {concrete: C40/50, bond: good}
  expect: {f_bs_plain: 1.99, f_bs_indented: 3.15}

good bond in C45/55:
  inputs: {concrete: C45/55, bond: good}
  expect: {f_bs_plain: 2.1, f_bs_indented: 3.36}

moderate bond in C12/15:
  inputs: {concrete: C12/15, bond: moderate}
  expect: {f_bs_plain: 0.63, f_bs_indented: 0.84}

moderate bond in C16/20:
  inputs: {concrete: C16/20, bond: moderate}
  expect: {f_bs_plain: 0.68, f_bs_indented: 0.94}

moderate bond in C20/25:
  inputs: {concrete: C20/25, bond: moderate}
  expect: {f_bs_plain: 0.74, f_bs_indented: 1.05}

moderate bond in C25/30:
  inputs: {concrete: C25/30, bond: moderate}
  expect: {f_bs_plain: 0.79, f_bs_indented: 1.15}

moderate bond in C30/37:
  inputs: {concrete: C30/37, bond: moderate}
  expect: {f_bs_plain: 0.84, f_bs_indented: 1.26}

moderate bond in C35/45:
  inputs: {concrete: C35/45, bond: moderate}
  expect: {f_bs_plain: 0.95, f_bs_indented: 1.47}

moderate bond in C40/50:
  inputs: {concrete: C40/50, bond: moderate}
  expect: {f_bs_plain: 1.0, f_bs_indented: 1.57}

moderate bond in C45/55:
  inputs: {concrete: C45/55, bond: moderate}
  expect: {f_bs_plain: 1.05, f_bs_indented: 1.68}

plain bars take their table:
  inputs: {bar_surface: plain, concrete: C30/37, bond: good}
  expect: {f_bs_m_max: 1.68}

indented bars take their table:
  inputs: {bar_surface: indented, concrete: C30/37, bond: good}
  expect: {f_bs_m_max: 2.52}

higher pull-off tests count for the cracks:
  inputs: {f_ctm_surf: 3, pull_off: [4, 4, 4, 4, 4]}
  expect: {f_ct_fl_max: 5.2}

lower ones do not:
  inputs: {f_ctm_surf: 3, pull_off: [2, 2, 2, 2, 2]}
  expect: {f_ct_fl_max: 3.9}

the reaction follows from the stations:
  inputs: {edge_left: 5.8, edge_right: 6.2, stations: [{position: 0, M_Ed: 0, V: 36}, {position: 6,
           M_Ed: -72, V: -60}, {position: 6, M_Ed: -72, V: 60}, {position: 12, M_Ed: 0, V: -36}]}
  expect: {A_Ed: 120, A_Ed_uniform: 120}

stations at the rounded edges give it too:
  inputs: {edge_left: 5.8, edge_right: 6.2, stations: [{position: 5.7, V: -90}, {position: 5.79,
           V: -60}, {position: 6.21, V: 50}, {position: 6.3, V: 90}]}
  expect: {A_Ed: 110}

a point load leaves the uniform part to the user:
  inputs: {edge_left: 5.8, edge_right: 6.2, stations: [{position: 3, V: -50}, {position: 3,
           V: -50.505}, {position: 6, V: -60}, {position: 6, V: 60}]}
  expect: {no_point_loads: no}

a rounding is no point load:
  inputs: {edge_left: 5.8, edge_right: 6.2, stations: [{position: 3, V: -50}, {position: 3,
           V: -50.5}, {position: 6, V: -60}, {position: 6, V: 60}]}
  expect: {no_point_loads: yes}

jumps on the rounded edges are no point loads:
  inputs: {edge_left: 5.8, edge_right: 6.2, stations: [{position: 5.79, V: -60}, {position: 5.79,
           V: 0}, {position: 6.21, V: 0}, {position: 6.21, V: 60}]}
  expect: {no_point_loads: yes}

point loads that account for the reaction:
  worked: a jump of 20 kN at 3 m; 200 - 1.5 * 20
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    A_Ed: 200
    A_Ed_uniform: 170
    stations: &one_load
      - {position: 0, V: 60}
      - {position: 3, V: -10}
      - {position: 3, V: -30}
      - {position: 5.79, V: -100}
      - {position: 5.79, V: 5}
      - {position: 6.21, V: 5}
      - {position: 6.21, V: 100}
  expect: {P_stations: 20, uniform_part_fits: pass}

a uniform part that they do not account for:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, A_Ed: 200, A_Ed_uniform: 169.9,
           stations: *one_load}
  expect: {uniform_part_fits: open}

the lever of a cantilever raises its reaction:
  inputs: {region: cantilever, edge_left: 5.8, edge_right: 6.2, A_Ed: 200, A_Ed_uniform: 100,
           stations: *one_load}
  expect: {uniform_part_fits: not_applicable}

a point load in a span lowers the uniform share:
  worked: >-
    Two spans of 6 m. The support takes 1.25 * 6 * 13.5 = 101.25 of the line load, and 11/16 * 54 =
    37.125 of a load at midspan. The load on the support does not count
  inputs: {spans: [6, 6], support_no: 2, support_widths: [400], g_k: 10, q_k: 0, g_0: 0,
           arrangement: Gsup, point_loads: [{x_load: 3, G_k: 40, G_0: 0}, {x_load: 6, G_k: 600, G_0: 0}]}
  expect: {P_on_support: 810, R_bending: 138.375, uniform_share: 0.731707}

loads on the edges stand on the support:
  worked: 1.35 * 10 + 1.5 * 20
  inputs: {edge_left: 5.8, edge_right: 6.2,
           point_loads: [{x_load: 5.8, G_k: 10}, {x_load: 6.2, Q_k: 20}]}
  expect: {P_on_support: 43.5}

a load beside the support does not:
  inputs: {edge_left: 5.8, edge_right: 6.2, point_loads: [{x_load: 5.7, G_k: 10}]}
  expect: {P_on_support: 0}

the arrangement without the point load has the greatest share:
  inputs: {spans: [6, 6], support_no: 2, support_widths: [400], g_k: 10, q_k: 0, g_0: 0,
           point_loads: [{x_load: 3, Q_k: 40}]}
  expect: {uniform_share: 1}

line loads that lift the support have no share:
  inputs: {several_arrangements: yes, from_loads: yes, R_Ed_support: 0.5 N, R_uniform_support: -5}
  expect: {R_bending: 0.5 N, uniform_share: 0}

without a reaction all of it counts:
  inputs: {several_arrangements: yes, from_loads: yes, R_Ed_support: 0, R_uniform_support: -5}
  expect: {uniform_share: 1}

stations with point loads count as uniform load:
  inputs: {several_arrangements: yes, from_loads: no, share_unknown: yes}
  expect: {uniform_share: 1}

at best none of their load is uniform:
  inputs: {several_arrangements: yes, from_loads: no, share_unknown: yes, share_by_bound: no}
  expect: {uniform_share: 0}
