# A span of 6 m with a point load at 2 m. There a line load gives M = 4 w and the point load 4/3 P;
# the left support takes 3 w and 2/3 P.

the upper permanent load and the variable one:
  worked: w = 13.5 + 15 and P = 40.5 + 18
  inputs: {spans: [6], g_k: 10, q_k: 10, g_0: 4, x_here: 2, arrangement: Gsup+Q1,
           point_loads: &point [{x_load: 2, G_k: 30, Q_k: 12, G_0: 6}]}
  expect: {from_loads: yes, n_arrangements: 4, M_here: 192, M_0_here: 24, R_Ed_support: 124.5,
           R_uniform_support: 85.5}

the lower permanent load alone:
  inputs: {spans: [6], g_k: 10, q_k: 10, g_0: 4, x_here: 2, arrangement: Ginf, point_loads: *point}
  expect: {M_here: 80, R_Ed_support: 50, R_uniform_support: 30}

the permanent loads between two stations:
  worked: At 0.5 m, 13.5 * 0.5 * 5.5/2 + 27 * 0.5 and 4 * 0.5 * 5.5/2 + 4 * 0.5
  inputs: {spans: [6], g_k: 10, q_k: 10, g_0: 4, x_here: 0.5, permanent_only: yes,
           arrangement: Ginf, point_loads: *point}
  expect: {M_here: 32.0625, M_0_here: 7.5, M_Gd_sag: 1.6875, M_0_sag: 0.5}

the worst arrangement counts while none is chosen:
  inputs: {spans: [6], g_k: 10, q_k: 10, g_0: 4, x_here: 2, point_loads: *point}
  expect: {M_here: 192, A_Ed_greatest: 124.5}

a load on half of the span:
  worked: 15 kN/m on the left half give 15 * 36/16 at midspan; 13.5 * 36/8
  inputs: {spans: [6], g_k: 10, q_k: 0, g_0: 0, x_here: 3,
           line_loads: [{x_load_start: 0, x_load_end: 3, q_k_part: 10}]}
  expect: {M_here: 94.5}

variable loads have no permanent part:
  inputs: {Q_k: 5, q_k_part: 5}
  expect: {G_k: 0, G_0: 0, g_k_part: 0, g_0_part: 0, cantilever_left: 0, cantilever_right: 0}

permanent loads must say what acts at bonding:
  inputs: {G_k: 5, g_k_part: 5}
  expect: {Q_k: 0, G_0: missing, q_k_part: 0, g_0_part: missing}

what a case from loads may leave out:
  inputs: {spans: [6], g_k: 10, member: beam, b_w: 300, b_plated: 250}
  expect: {a_edge: 25, has_stirrups: no, local_strengthening: no, spliced: no, shear_stirrups: none,
           alpha_LB: 90, stirrups_lapped: no, fire_rating_required: yes}

plates wider than the web have no edge distance:
  inputs: {spans: [6], g_k: 10, member: beam, b_w: 300, b_plated: 320}
  expect: {a_edge: 0}

bars 300 mm above the soffit have good bond:
  inputs: {g_k: 10, region: inner_support, d_max: 300}
  expect: {bond: good}

higher bars have not:
  inputs: {g_k: 10, region: span, h: 700, d_m: 399}
  expect: {bond: moderate}
