the bond law:
  worked: >-
    sqrt(28 * 2) = 7.4833; 0.24 * 100 * sqrt(2100000 * 7.4833) = 95141 N; 1.4 * sqrt(2100000 /
    7.4833) = 741.64; r = 0.40451; T_k = 95.141 r (2 - r)
  inputs: {b_L: 100, t_L: 10, f_cm: 28, f_ctm_surf: 2, l_t: 300}
  expect: {gamma_B: 1.5, f_ctm_bond: 2, T_k_max: 95.141, l_t_max: 741.636, l_t_used: 300,
           T_k: 61.4034}

surface strength and length are both capped:
  worked: sqrt(48 * 3) = 12; 0.24 * 150 * sqrt(1260000 * 12); 1.4 * sqrt(1260000 / 12)
  inputs: {b_L: 150, t_L: 6, f_cm: 48, f_ctm_surf: 4, l_t: 800}
  expect: {f_ctm_bond: 3, T_k_max: 139.984, l_t_used: 453.652, T_k: 139.984}

forces at the points E:
  worked: >-
    M = 10 x (6 - x). Left M(1) = 50 with M_0 = 6.875; right M(4.9) = 53.9 with M_0 = 8.1. Half of
    53.9 is permanent. Plate stresses by numerical integration of the section,
    times 500 mm2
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
    x_start: 0.15
    x_end: 5.75
    edge_right: 5.8
    a_l: 500
    bars_curtailed: no
    l_t_used: 350
    stations:
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {x_E_left: 0.5, x_E_right: 5.4, F_L_E_left: 67.0872, F_L_E_right: 71.3062, F_LEd: 71.3062,
           F_LG_d: 29.3381}

the points E coincide:
  inputs: {x_E_left: 1, x_E_right: 1, F_L_E_left: 30, F_L_E_right: 20}
  expect: {F_L_E: 30}

the anchorage lengths overlap:
  inputs: {x_E_left: 1.01, x_E_right: 1, F_L_E_left: 30, F_L_E_right: 20}
  expect: {F_L_E: undefined}

an anchorage without stirrups, fully used:
  worked: 90 / 1.5 = 60; 0.6 * 60 = 36
  inputs: {member: beam, region: span, has_stirrups: no, T_k: 90, F_LEd: 60, F_LG_d: 36}
  expect: {enclosed: no, gamma_anchorage: 1.5, T_d_sustained: 36, T_k_required: 90,
           end_anchorage: pass, sustained_anchorage: pass, end_stirrup: not_applicable,
           end_stirrup_exemption: open}

an anchorage with stirrups, fully used:
  worked: 90 / 1.25 = 72; 0.6 * 72 = 43.2
  inputs: {member: t_beam, region: span, has_stirrups: yes, T_k: 90, F_LEd: 72, F_LG_d: 43.2}
  expect: {enclosed: yes, gamma_anchorage: 1.25, T_d_sustained: 43.2, T_k_required: 90,
           end_anchorage: pass, sustained_anchorage: pass, end_stirrup: open,
           end_stirrup_exemption: not_applicable}

stirrups do not help a slab:
  inputs: {member: slab, has_stirrups: yes, T_k: 90, F_LEd: 60.1, F_LG_d: 36.1}
  expect: {enclosed: no, end_anchorage: fail, sustained_anchorage: fail,
           end_stirrup: not_applicable}

a slab needs no exemption:
  inputs: {member: slab, region: span, has_stirrups: no}
  expect: {end_stirrup_exemption: not_applicable}

top plates need no exemption:
  inputs: {member: beam, region: inner_support, has_stirrups: no}
  expect: {end_stirrup_exemption: not_applicable}

the end stirrups are verified from the original:
  inputs: {member: beam, has_stirrups: yes}
  confirmed: [end_stirrup]
  expect: {end_stirrup: pass}

the length for a smaller force:
  worked: 500 * (1 - sqrt(1 - 90/120)) = 250
  inputs: {member: slab, T_k_max: 120, l_t_max: 500, F_LEd: 60}
  expect: {l_t_required: 250}

the length for the greatest force:
  inputs: {member: slab, T_k_max: 120, l_t_max: 500, F_LEd: 80}
  expect: {l_t_required: 500}

rounding does not lose the greatest force:
  worked: 100 / 1.5 rounded up in the last place; the root of Gl. (8) is zero
  inputs: {member: slab, T_k_max: 100, l_t_max: 500, F_LEd: 66.6666666666667}
  expect: {l_t_required: 500}

no length for a greater force:
  inputs: {member: slab, T_k_max: 120, l_t_max: 500, F_LEd: 80.1}
  expect: {l_t_required: undefined}

the whole force is permanent:
  inputs: {F_LEd: 20, F_LG_d: 20}
  expect: {sustained_force_fits: pass}

part of the force is permanent:
  inputs: {tension_line: drawn, F_LEd: 20, F_LG_d: 12}
  expect: {sustained_force_fits: pass}

the permanent force exceeds the whole:
  inputs: {tension_line: drawn, F_LEd: 20, F_LG_d: 20.01}
  expect: {sustained_force_fits: open}

few stations overstate the permanent force:
  worked: >-
    Two spans of 6 m under 16 kN/m. M(3.9) = 18.72 sags, so the points E are free of force. The chord
    of the permanent loads hogs there with 36 * 3.9/6 = 23.4, which gives 36.284 kN by numerical
    integration of the section
  inputs:
    member: beam
    concrete: C25/30
    f_cm: 33
    h: 500
    b_w: 300
    bars: [{n: 2, d_s: 14, d: 450}]
    f_yk: 500
    bars_curtailed: no
    steel: S355J2
    n_L: 1
    b_L: 100
    t_L: 5
    region: inner_support
    x_start: 3
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9
    l_t_used: 400
    a_l: 500
    stations:
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 60, M_Gd: -36, M_0: -18}
      - {position: 12, M_Ed: 0, V: -36, M_Gd: 0, M_0: 0}
  expect: {F_LEd: 0, F_LG_d: 36.284, sustained_force_fits: not_applicable}

the best anchorage length is the least one where the plates carry nothing:
  worked: The bars alone carry 10 x (6 - x) at x = l_t + 0.7 m, and a shorter length leaves them least
  inputs: {member: beam, region: span, edge_left: 0.1, x_start: 0.2, x_end: 5.8, edge_right: 5.9,
           a_l: 500, l_t_max: 455, M_Rd0_here: 100, F_L_E: 0, T_k_max: 90, has_stirrups: no,
           stations: &even [{position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0},
                            {position: 3, M_Ed: 90, V: 0, M_Gd: 45, M_0: 20},
                            {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}]}
  expect: {l_t: 50}

the best anchorage length balances the bond and the bars:
  worked: >-
    At 200 mm the bond takes 20 of 0.6 * 100 * 0.75 / 1.5 = 30 kN, and the bars 45.9 of 68.85 kNm:
    two thirds each
  inputs: {member: beam, region: span, edge_left: 0.1, x_start: 0.2, x_end: 5.8, edge_right: 5.9,
           a_l: 500, l_t_max: 400, M_Rd0_here: 68.85, F_L_E: 20, T_k_max: 100, has_stirrups: no,
           stations: *even}
  expect: {l_t: 200}
