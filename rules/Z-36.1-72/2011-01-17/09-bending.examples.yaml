# Expected values come from a separate script that integrates the concrete stress numerically over
# the depth. Strains are in per mille, lengths in mm.

strain limits of the standard:
  expect: {eps_c2u: 3.5, eps_su: 25, eps_flange_max: 2}

a lightly reinforced beam:
  worked: >-
    Without plates the bars reach 25: eps_c = 2.598, x = 42.367, F_c = 133.9 kN at 16.69. With them
    the plates reach 3: eps_L0 = 0.8721, eps_c = 1.378, x = 131.89, sigma_L = 327.3, F_c = 297.5 kN
    at 47.24
  inputs: {member: beam, h: 500, b_w: 300, steel: S355J2, bars: [{n: 2, d_s: 14, d: 450}], A_L: 5,
           concrete: C25/30, f_cm: 33, f_yk: 500, t_L: 5, M_Ed0: 20, eps_Lk_lim: 3}
  expect: {x_Rd0: 42.3665, M_Rd0: 58.003, x_RdV: 131.888, M_RdV: 128.41}

a low strain limit keeps the plates elastic:
  worked: >-
    Without plates as before: eps_c = 2.598, x = 42.367, F_c = 133.9 kN at 16.69. With them the
    plates reach 1: eps_L0 = 1.744, eps_c = 1.003, x = 134.53, sigma_L = 210.0, F_c = 238.9 kN at
    47.09
  inputs: {member: beam, h: 500, b_w: 300, steel: S355J2, bars: [{n: 2, d_s: 14, d: 450}], A_L: 5,
           concrete: C25/30, f_cm: 33, f_yk: 500, t_L: 5, M_Ed0: 40, eps_Lk_lim: 1}
  expect: {x_Rd0: 42.3665, M_Rd0: 58.003, x_RdV: 134.531, M_RdV: 101.75}

a heavily reinforced beam:
  worked: >-
    Without plates the concrete crushes: eps_c = 3.5, x = 248.13, F_c = 853.7 kN at 103.21. With
    them it does too, with the bars elastic: eps_L0 = 0.7653, eps_c = 3.5, x = 298.3, sigma_L =
    327.3, F_c = 1026.3 kN at 124.08
  inputs: {member: beam, h: 500, b_w: 300, steel: S355J2, bars: [{n: 4, d_s: 25, d: 450}], A_L: 10,
           concrete: C25/30, f_cm: 33, f_yk: 500, t_L: 5, M_Ed0: 100, eps_Lk_lim: 3}
  expect: {x_Rd0: 248.132, M_Rd0: 296.048, x_RdV: 298.295, M_RdV: 351.665}

a thin flange limits the strain:
  worked: >-
    Without plates mid-flange reaches 2: eps_c = 2.45, x = 217.78, F_c = 1067.1 kN at 63.45. With
    them it does too: eps_L0 = 0.583, eps_c = 2.278, x = 327.51, sigma_L = 327.3, F_c = 1328.9 kN at
    92.91
  inputs: {member: t_beam, region: span, h: 700, b_w: 250, b_eff: 700, h_f: 80, steel: S355J2,
           bars: [{n: 5, d_s: 25, d: 640}], A_L: 8, concrete: C25/30, f_cm: 33, f_yk: 500, t_L: 5,
           M_Ed0: 150, eps_Lk_lim: 3}
  expect: {x_Rd0: 217.778, M_Rd0: 615.249, x_RdV: 327.51, M_RdV: 743.375}

the edge strains of each limit:
  worked: 25 * 150/300; 2 * 150/100; 3.5 * 150/350
  inputs: {member: t_beam, region: span, h_f: 100, x_trial: 150, d_max: 450, d_L: 500,
           eps_Lk_lim: 3, eps_L0: 0.5}
  expect: {eps_c_by_bars: 12.5, eps_c_by_flange: 3, eps_c_by_plates: 1.5, eps_c_limit_0: 3,
           eps_c_limit: 1.5}

bars on the neutral axis set no limit:
  inputs: {member: beam, x_trial: 450, d_max: 450}
  expect: {eps_c_by_bars: not_applicable, eps_c_by_flange: not_applicable, eps_c_limit_0: 3.5}

the bars can govern with plates too:
  worked: 25 * 30/420
  inputs: {member: beam, x_trial: 30, d_max: 450, eps_c_by_plates: 3}
  expect: {eps_c_limit: 1.78571}

twice the resistance, fully used:
  inputs: {M_max: 200, M_Rd0: 100, M_RdV: 200, bars_curtailed: no}
  expect: {M_Edv: 200, eta_B: 2, bending_resistance: pass, strengthening_degree: pass}

a little more than twice:
  inputs: {M_Edv: 200.1, M_Rd0: 100, M_RdV: 200, bars_curtailed: no}
  expect: {eta_B: 2.001, bending_resistance: fail, strengthening_degree: fail}

curtailed bars govern the degree:
  inputs: {M_Edv: 150, M_Rd0: 100, eta_B_curtailed: 1.8, eta_B_before: 1, eta_B_after: 1, eta_B_between: 1.7}
  expect: {eta_B: 1.8}

a place between the stations governs the degree:
  inputs: {M_Edv: 150, M_Rd0: 100, eta_B_curtailed: 1.8, eta_B_before: 1, eta_B_after: 1, eta_B_between: 1.9}
  expect: {eta_B: 1.9}

plates on the flange of a T-beam:
  inputs: {member: t_beam, region: cantilever}
  expect: {flange_connection: open}

plates under a T-beam:
  inputs: {member: t_beam, region: span}
  expect: {flange_connection: not_applicable}

plates on top of a slab:
  inputs: {member: slab, region: inner_support}
  expect: {flange_connection: not_applicable}

a member without plates at its resistance:
  inputs: {plated: no, eta_B: 1, member: beam, h: 500}
  expect: {bending_unplated: pass, strengthening_degree: not_applicable, A_L: 0, d_L: 500}

a member without plates past its resistance:
  inputs: {plated: no, eta_B: 1.01}
  expect: {bending_unplated: fail}

curtailed bars can set the degree:
  inputs: {M_Edv: 120, M_Rd0: 100, eta_B_curtailed: 1.5, eta_B_before: 1, eta_B_after: 1, eta_B_between: 1.3, eta_B_shares: 1.1}
  expect: {eta_B_own: 1.5}
