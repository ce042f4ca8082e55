# Over the support at 6 m, M = 36 x - 8 x^2 on the left, and M = -72 + 84 u - 12 u^2 at u right of
# it. A quarter of each moment acts at bonding.

resistance between two cracks:
  worked: >-
    0.29 * sqrt(48 * 3) = 3.48; 0.185 * 3.48 / 2 = 0.3219; sqrt(2 * 0.3219 * 210000 / 5 + 150^2) =
    222.57; over 1.5
  inputs: {f_cm: 48, f_ctm_surf: 4, steel: S355J2, t_L: 5, sigma_L_d_1: 100}
  expect: {f_blk: 3.48, s_L0_k: 0.185, G_f: 0.3219, f_Lk: 470, sigma_L_k_2: 222.575,
           sigma_L_Rd_2: 148.383}

the tensile strength caps the resistance:
  worked: sqrt(25200 + 300^2) = 339.4 > 360 / 1.10; over 1.5
  inputs: {G_f: 0.3, steel: S235JR, t_L: 5, sigma_L_d_1: 200}
  expect: {f_Lk: 360, sigma_L_k_2: 327.273, sigma_L_Rd_2: 218.182}

stresses right of the support:
  worked: >-
    Crack 2 takes M(6.2) = 55.68 with M_0 = 6.48; crack 1 takes M(6.5) = 33 with M_0 = 1.53. Stresses
    by numerical integration of the section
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
    region: inner_support
    monolithic: yes
    x_start: 2.5
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9
    a_1: 400
    a_r_max: 300
    bars_curtailed: no
    stations: &support
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {x_2: 6.6, x_1: 6.9, sigma_L_d_2: 153.17, sigma_L_d_1: 97.6515}

stresses left of the support:
  worked: Crack 2 takes M(5.8) = 60.32 with M_0 = 9.72; crack 1 takes M(5.5) = 44 with M_0 = 6.12
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: inner_support, x_start: 2.5, edge_left: 5.8, edge_right: 6.2, x_end: 9, a_1: 400,
           monolithic: yes, a_r_max: 300, bars_curtailed: no, stations: *support, on_the_right: no}
  expect: {x_2: 5.4, x_1: 5.1, sigma_L_d_2: 157.758, sigma_L_d_1: 117.75}

only one side of the support holds:
  worked: Right 153.2 against 146.6; left 157.8 against 160.7
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: inner_support, x_start: 2.5, edge_left: 5.8, edge_right: 6.2, x_end: 9, a_1: 400,
           monolithic: yes, a_r_max: 300, bars_curtailed: no, stations: *support, G_f: 0.32}
  expect: {sigma_L_d_2_left: 157.758, support_bond: fail, support_bond_left: pass}

crack 1 lies on the right plate end:
  inputs: {x_start: 3, x_end: 7, x_1: 7, sigma_L_crack: 80}
  expect: {sigma_L_d_1: 0}

crack 1 lies on the left plate end:
  inputs: {x_start: 3, x_end: 7, x_1: 3, sigma_L_crack: 80}
  expect: {sigma_L_d_1: 0}

bond and yield fully used:
  inputs: {region: inner_support, sigma_L_d_2: 150, sigma_L_Rd_2: 150, f_yLd: 150}
  expect: {support_bond: pass, support_bond_left: pass, support_yield: pass,
           no_redistribution: open}

bond and yield exceeded:
  inputs: {region: cantilever, sigma_L_d_2: 150.1, sigma_L_Rd_2: 150, f_yLd: 150}
  expect: {support_bond: fail, support_bond_left: fail, support_yield: fail}

the plate yields only left of the support:
  inputs: {region: inner_support, f_yLd: 150, sigma_L_d_2: 140, sigma_L_d_2_left: 150.1}
  expect: {support_yield: fail}

the plate yields only right of the support:
  inputs: {region: inner_support, f_yLd: 150, sigma_L_d_2: 150.1, sigma_L_d_2_left: 140}
  expect: {support_yield: fail}

a span has no support to check:
  inputs: {region: span}
  expect: {support_bond: not_applicable, support_bond_left: not_applicable,
           support_yield: not_applicable, no_redistribution: not_applicable}

# Two spans of 6 m under q, so M = -q (4.5 - 3.75 u + u^2/2) at u from the support. At bonding
# q = 5. The plate yields at 0.8 * 240 / 1.10 = 174.5.
# Stresses come from a separate script that integrates the section numerically.

a mild steel plate holds over a support:
  worked: >-
    q = 32. Crack 2 takes M = 120.64 with M_0 = 11.40; crack 1 takes 78.16 with 5.65. sqrt(2 *
    0.29955 * 210000 / 6 + (1.5 * 80.28)^2) / 1.5 = 125.56
  inputs:
    member: beam
    concrete: C35/45
    f_cm: 43
    f_ctm_surf: 2.9
    h: 550
    b_w: 400
    z_s: 429
    bars: [{n: 6, d_s: 16, d: 505}]
    f_yk: 500
    bar_surface: ribbed
    bond: moderate
    bars_curtailed: no
    steel: S235JR
    n_L: 1
    b_L: 160
    t_L: 6
    region: inner_support
    monolithic: yes
    x_start: 2.9
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9.1
    A_Ed: 240
    A_Ed_uniform: 240
    stations:
      - {position: 0, M_Ed: 0, V: 72, M_0: 0}
      - {position: 4.5, M_Ed: 0, V: -72, M_0: 0}
      - {position: 6, M_Ed: -144, V: -120, M_0: -22.5}
      - {position: 6, M_Ed: -144, V: 120, M_0: -22.5}
      - {position: 7.5, M_Ed: 0, V: 72, M_0: 0}
      - {position: 12, M_Ed: 0, V: -72, M_0: 0}
  expect: {a_1: 447.822, a_r_max: 395.995, sigma_L_d_2: 121.329, sigma_L_d_2_left: 121.329,
           sigma_L_d_1: 80.2829, sigma_L_Rd_2: 125.558, support_bond: pass, support_bond_left: pass,
           support_yield: pass}

more load breaks its bond:
  worked: >-
    q = 40. Crack 2 takes M = 150.80 with M_0 = 11.40; crack 1 takes 97.70 with 5.65. sqrt(2 *
    0.29955 * 210000 / 6 + (1.5 * 102.01)^2) / 1.5 = 140.45
  inputs:
    member: beam
    concrete: C35/45
    f_cm: 43
    f_ctm_surf: 2.9
    h: 550
    b_w: 400
    z_s: 429
    bars: [{n: 6, d_s: 16, d: 505}]
    f_yk: 500
    bar_surface: ribbed
    bond: moderate
    bars_curtailed: no
    steel: S235JR
    n_L: 1
    b_L: 160
    t_L: 6
    region: inner_support
    monolithic: yes
    x_start: 2.9
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9.1
    A_Ed: 300
    A_Ed_uniform: 300
    stations:
      - {position: 0, M_Ed: 0, V: 90, M_0: 0}
      - {position: 4.5, M_Ed: 0, V: -90, M_0: 0}
      - {position: 6, M_Ed: -180, V: -150, M_0: -22.5}
      - {position: 6, M_Ed: -180, V: 150, M_0: -22.5}
      - {position: 7.5, M_Ed: 0, V: 90, M_0: 0}
      - {position: 12, M_Ed: 0, V: -90, M_0: 0}
  expect: {sigma_L_d_2: 155.077, sigma_L_d_2_left: 155.077, sigma_L_d_1: 102.013,
           sigma_L_Rd_2: 140.449, support_bond: fail, support_bond_left: fail, support_yield: pass}

its bond still fails where it would yield:
  worked: >-
    q = 64. Crack 2 takes M = 241.28 with M_0 = 11.40; crack 1 takes 156.33 with 5.65. sqrt(2 *
    0.29955 * 210000 / 6 + (1.5 * 167.54)^2) / 1.5 = 193.36. A stress capped at 174.5 would stay
    below that
  inputs:
    member: beam
    concrete: C35/45
    f_cm: 43
    f_ctm_surf: 2.9
    h: 550
    b_w: 400
    z_s: 429
    bars: [{n: 6, d_s: 16, d: 505}]
    f_yk: 500
    bar_surface: ribbed
    bond: moderate
    bars_curtailed: no
    steel: S235JR
    n_L: 1
    b_L: 160
    t_L: 6
    region: inner_support
    monolithic: yes
    x_start: 2.9
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9.1
    A_Ed: 480
    A_Ed_uniform: 480
    stations:
      - {position: 0, M_Ed: 0, V: 144, M_0: 0}
      - {position: 4.5, M_Ed: 0, V: -144, M_0: 0}
      - {position: 6, M_Ed: -288, V: -240, M_0: -22.5}
      - {position: 6, M_Ed: -288, V: 240, M_0: -22.5}
      - {position: 7.5, M_Ed: 0, V: 144, M_0: 0}
      - {position: 12, M_Ed: 0, V: -144, M_0: 0}
  expect: {sigma_L_d_2: 257.284, sigma_L_d_2_left: 257.284, sigma_L_d_1: 167.536,
           sigma_L_Rd_2: 193.359, support_bond: fail, support_bond_left: fail, support_yield: fail}

the plate yields in one of two arrangements:
  worked: q = 32 gives 121.3 and q = 64 gives 257.3, as above
  inputs:
    member: beam
    concrete: C35/45
    f_cm: 43
    f_ctm_surf: 2.9
    h: 550
    b_w: 400
    z_s: 429
    bars: [{n: 6, d_s: 16, d: 505}]
    f_yk: 500
    bar_surface: ribbed
    bond: moderate
    bars_curtailed: no
    steel: S235JR
    n_L: 1
    b_L: 160
    t_L: 6
    region: inner_support
    monolithic: yes
    x_start: 2.9
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9.1
    stations:
      - {arrangement: light, position: 0, M_Ed: 0, V: 72, M_0: 0}
      - {arrangement: light, position: 4.5, M_Ed: 0, V: -72, M_0: 0}
      - {arrangement: light, position: 6, M_Ed: -144, V: -120, M_0: -22.5}
      - {arrangement: light, position: 6, M_Ed: -144, V: 120, M_0: -22.5}
      - {arrangement: light, position: 7.5, M_Ed: 0, V: 72, M_0: 0}
      - {arrangement: light, position: 12, M_Ed: 0, V: -72, M_0: 0}
      - {arrangement: heavy, position: 0, M_Ed: 0, V: 144, M_0: 0}
      - {arrangement: heavy, position: 4.5, M_Ed: 0, V: -144, M_0: 0}
      - {arrangement: heavy, position: 6, M_Ed: -288, V: -240, M_0: -22.5}
      - {arrangement: heavy, position: 6, M_Ed: -288, V: 240, M_0: -22.5}
      - {arrangement: heavy, position: 7.5, M_Ed: 0, V: 144, M_0: 0}
      - {arrangement: heavy, position: 12, M_Ed: 0, V: -144, M_0: 0}
  expect: {support_yield: fail}

without a monolithic joint the cracks count from the axis:
  inputs: {edge_left: 5.8, edge_right: 6.2, a_1: 400, a_r_max: 300}
  expect: {x_2: 6.4, x_1: 6.7}

and so they do on the left:
  inputs: {edge_left: 5.8, edge_right: 6.2, a_1: 400, a_r_max: 300, on_the_right: no}
  expect: {x_2: 5.6, x_1: 5.3}

equal stresses at both cracks:
  inputs: {sigma_L_d_2: 100, sigma_L_d_1: 100}
  expect: {crack_stresses_fit: pass}

swapped stresses:
  inputs: {sigma_L_d_2: 100, sigma_L_d_1: 100.1}
  expect: {crack_stresses_fit: open}

the element of an envelope right of the support:
  worked: From 6.0 to 6.3 m, between the stations at 6 and 6.3 m. M(6) = 72
  inputs:
    region: inner_support
    envelope: yes
    x_start: 2.5
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9
    a_1: 400
    a_r_max: 300
    stations: &envelope
      - {position: 0, M_Ed: 0, V: 36}
      - {position: 5.7, M_Ed: -54.72, V: -55.2}
      - {position: 6, M_Ed: -72, V: -60}
      - {position: 6, M_Ed: -72, V: 84}
      - {position: 6.3, M_Ed: -47.88, V: 76.8}
      - {position: 9, M_Ed: 72, V: 12}
      - {position: 12, M_Ed: 0, V: -60}
  expect: {x_element_start: 6, x_element_end: 6.3, V_element: 84, M_crack_2: 72}

the element of an envelope left of the support:
  inputs: {region: inner_support, envelope: yes, edge_left: 5.8, edge_right: 6.2, a_r_max: 300,
           on_the_right: no, stations: *envelope}
  expect: {x_element_start: 5.7, x_element_end: 6}

the shifted element starts on the support:
  inputs: {x_support: 6, a_r_max: 300, x_first: 0, x_last: 12,
           stations: [{position: 5.9}, {position: 6}, {position: 6.0005}, {position: 7}]}
  expect: {x_element_start: 6}

the shifted element ends on the support:
  inputs: {x_support: 6, a_r_max: 300, x_first: 0, x_last: 12, on_the_right: no,
           stations: [{position: 5}, {position: 5.9995}, {position: 6}, {position: 7}]}
  expect: {x_element_end: 6}

from crack 2 an envelope falls with its greatest shear:
  worked: 72 - 84 * 0.3 = 46.8; the stress by numerical integration of the section
  inputs: {M_crack_2: 72, V_element: 84, a_r_max: 300, member: beam, concrete: C25/30, f_cm: 33, h: 500,
           b_w: 300, bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: inner_support, a_1: 400, M_0_here: 0, share_here: 1}
  expect: {sigma_L_crack_envelope: 145.5381}

the bond must hold in each arrangement:
  worked: >-
    Without M_0, 72 and 54 kNm give 224.7 and 168.1 N/mm2 in A, against
    sqrt(2 * 0.3 * 210000/5 / 1.5^2 + 168.1^2) = 198.6. B has half the moments, and holds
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
    region: inner_support
    x_start: 0.2
    edge_left: 1.1
    edge_right: 1.3
    x_end: 2.2
    a_1: 400
    a_r_max: 300
    G_f: 0.3
    M_0_here: 0
    bars_curtailed: no
    stations:
      - {arrangement: A, position: 0, M_Ed: 0, V: -60}
      - {arrangement: A, position: 1.2, M_Ed: -72, V: -60}
      - {arrangement: A, position: 1.2, M_Ed: -72, V: 60}
      - {arrangement: A, position: 2.4, M_Ed: 0, V: 60}
      - {arrangement: B, position: 0, M_Ed: 0, V: -30}
      - {arrangement: B, position: 1.2, M_Ed: -36, V: -30}
      - {arrangement: B, position: 1.2, M_Ed: -36, V: 30}
      - {arrangement: B, position: 2.4, M_Ed: 0, V: 30}
  expect: {sigma_L_d_2: 224.6501, sigma_L_d_1: 83.7663, support_bond: fail, support_bond_left: fail}
