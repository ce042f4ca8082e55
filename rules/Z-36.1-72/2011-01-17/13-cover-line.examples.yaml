# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Over the support at 6 m, M = 36 x - 8 x^2 on
# the left, and M = -72 + 84 u - 12 u^2 at u right of it. Half of each moment is permanent, and a
# quarter acts at bonding. Resistances come from a separate script that integrates the section
# numerically.

the user draws the cover line:
  inputs: {tension_line: drawn, bars_curtailed: yes}
  expect: {cover_line_drawn: open, layout: not_applicable, tension_cover: not_applicable,
           tension_cover_between: not_applicable, tension_cover_left: not_applicable,
           tension_cover_right: not_applicable, eta_B_curtailed: not_applicable,
           eta_B_between: not_applicable, signs_fit: not_applicable, shear_fits: not_applicable}

the stations give the cover line:
  inputs: {bars_curtailed: no}
  expect: {cover_line_drawn: not_applicable, eta_B_curtailed: not_applicable,
           eta_B_between: not_applicable}

the plates count between the points E:
  inputs: {local_strengthening: no, x_start: 0.25, x_end: 5.75, l_t_used: 250, M_Rd0_here: 60,
           M_RdV_here: 110, x_here: 0.51}
  expect: {M_cover: 110}

the plates do not count at the left point E:
  inputs: {local_strengthening: no, x_start: 0.25, x_end: 5.75, l_t_used: 250, M_Rd0_here: 60,
           M_RdV_here: 110, x_here: 0.5}
  expect: {M_cover: 60}

the plates do not count at the right point E:
  inputs: {local_strengthening: no, x_start: 0.25, x_end: 5.75, l_t_used: 250, M_Rd0_here: 60,
           M_RdV_here: 110, x_here: 5.5}
  expect: {M_cover: 60}

local plates do not count within their left bonded length:
  worked: 500 + 250 = 750
  inputs: {local_strengthening: yes, x_start: 1, x_end: 5, h: 500, l_t_max: 250, l_t_used: 200,
           M_Rd0_here: 60, M_RdV_here: 110, x_here: 1.75}
  expect: {l_uncounted: 750, M_cover: 60}

local plates count past it:
  inputs: {local_strengthening: yes, x_start: 1, x_end: 5, h: 500, l_t_max: 250, l_t_used: 200,
           M_Rd0_here: 60, M_RdV_here: 110, x_here: 1.76}
  expect: {l_uncounted: 750, M_cover: 110}

local plates count up to their right bonded length:
  inputs: {local_strengthening: yes, x_start: 1, x_end: 5, h: 500, l_t_max: 250, l_t_used: 200,
           M_Rd0_here: 60, M_RdV_here: 110, x_here: 4.24}
  expect: {l_uncounted: 750, M_cover: 110}

local plates do not count within it:
  inputs: {local_strengthening: yes, x_start: 1, x_end: 5, h: 500, l_t_max: 250, l_t_used: 200,
           M_Rd0_here: 60, M_RdV_here: 110, x_here: 4.25}
  expect: {l_uncounted: 750, M_cover: 60}

Gl. (4) takes the bars and moments of the place:
  worked: >-
    85 / 43.86 = 1.9379; beta = 0.8908 and k_z = 1.1382 give a limit of 1.1227; eps_L0 = 2.532,
    eps_c = 1.088, x = 115.3, sigma_L = 235.8
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           z_s: 380, share_here: 0.75, M_shifted: 85, M_0_here: 44, M_Ed0: 20}
  expect: {M_Rd0_here: 43.8614, eta_B_here: 1.93792, M_RdV_here: 95.5623}

the bars alone just reach the points E:
  worked: M(1) = M(5) = 50; the greatest moment is 90
  inputs:
    region: span
    edge_left: 0.1
    x_start: 0.25
    x_end: 5.75
    edge_right: 5.8
    a_l: 500
    l_t_used: 250
    local_strengthening: no
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 0.6}
    M_Rd0_here: 50
    M_RdV_here: 90
  expect: {layout: pass, tension_cover: pass, tension_cover_between: pass, tension_cover_left: pass,
           tension_cover_right: pass}

the cover line cuts in at a station:
  worked: The station at 2 takes M(2.5) = 87.5
  inputs: {region: span, edge_left: 0.1, x_start: 0.25, x_end: 5.75, edge_right: 5.8, a_l: 500,
           l_t_used: 250, local_strengthening: no, stations: *span,
           M_Rd0_here: 50, M_RdV_here: 87.4}
  expect: {tension_cover: fail}

the cover line cuts in between the stations:
  worked: No station takes more than 87.5, but the peak is 90
  inputs: {region: span, edge_left: 0.1, x_start: 0.25, x_end: 5.75, edge_right: 5.8, a_l: 500,
           l_t_used: 250, local_strengthening: no, stations: *span,
           M_Rd0_here: 50, M_RdV_here: 89.99}
  expect: {tension_cover: pass, tension_cover_between: fail}

the first place begins the stretch:
  inputs: {reach_start: 1, reach_end: 5, i_grid: 1}
  expect: {n_grid: 41, x_grid: 1}

the last place ends the stretch:
  inputs: {reach_start: 1, reach_end: 5, i_grid: 41}
  expect: {x_grid: 5}

a place before the left point E:
  worked: 0.1 + 2 * 5.7/40 = 0.385; M(0.885) = 45.268
  inputs: {region: span, edge_left: 0.1, x_start: 0.25, x_end: 5.75, edge_right: 5.8, a_l: 500,
           l_t_used: 250, local_strengthening: no, stations: *span,
           M_Rd0_here: 50, M_RdV_here: 90, i_grid: 3}
  expect: {x_grid: 0.3850, M_shifted_grid: 45.26775, M_cover_grid: 50, eta_B_grid: 0.905355}

the cover line touches the tension line:
  inputs:
    region: inner_support
    x_start: 2.5
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9
    a_l: 500
    l_t_used: 500
    local_strengthening: no
    M_Rd0_here: 40
    M_RdV_here: 72
    stations:
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {tension_cover: pass}

the left point E lies too far in:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75, edge_right: 5.8, a_l: 500,
           x_E_left: 0.51, x_E_right: 5.5, stations: *span, M_Rd0_here: 50}
  expect: {tension_cover_left: fail, tension_cover_right: pass}

the right point E lies too far in:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75, edge_right: 5.8, a_l: 500,
           x_E_left: 0.5, x_E_right: 5.49, stations: *span, M_Rd0_here: 50}
  expect: {tension_cover_left: pass, tension_cover_right: fail}

local plates leave the midspan of a slab uncovered:
  worked: >-
    15 * 4.5^2/8 = 37.969 at midspan, where the bars alone carry 32.952. The stations lie on the
    supports, and the points E take only M(0.635) = 18.4 and M(1.105) = 28.1
  inputs:
    member: slab
    concrete: C20/25
    f_cm: 28
    f_ctm_surf: 2.2
    h: 180
    b_w: 1000
    bars: [{n: 6.67, d_s: 10, d: 155}]
    f_yk: 500
    bars_curtailed: no
    steel: S235JR
    b_L: 200
    t_L: 5
    s_L: 300
    l_t: 350
    local_strengthening: yes
    region: span
    edge_left: 0.09
    x_start: 0.13
    x_end: 1.3
    edge_right: 4.41
    i_grid: 21
    stations:
      - {position: 0, M_Ed: 0, V: 33.75, M_Gd: 0, M_0: 0}
      - {position: 4.5, M_Ed: 0, V: -33.75, M_Gd: 0, M_0: 0}
  expect: {M_Rd0: 32.9516, x_grid: 2.25, M_shifted_grid: 37.96875, M_cover_grid: 32.9516,
           layout: pass, tension_cover: pass, tension_cover_left: pass, tension_cover_right: pass,
           tension_cover_between: fail}

the bars of that slab cover a lighter load:
  worked: 12.8 * 4.5^2/8 = 32.4 < 32.952
  inputs:
    member: slab
    concrete: C20/25
    f_cm: 28
    f_ctm_surf: 2.2
    h: 180
    b_w: 1000
    bars: [{n: 6.67, d_s: 10, d: 155}]
    f_yk: 500
    bars_curtailed: no
    steel: S235JR
    b_L: 200
    t_L: 5
    s_L: 300
    l_t: 350
    local_strengthening: yes
    region: span
    edge_left: 0.09
    x_start: 0.13
    x_end: 1.3
    edge_right: 4.41
    stations:
      - {position: 0, M_Ed: 0, V: 28.8, M_Gd: 0, M_0: 0}
      - {position: 4.5, M_Ed: 0, V: -28.8, M_Gd: 0, M_0: 0}
  expect: {M_max: 32.4, tension_cover_between: pass}

a station on a support is checked at the edge:
  worked: M(0.1 + 0.5) = 32.4
  inputs: {region: span, edge_left: 0.1, x_start: 0.25, x_end: 5.75, edge_right: 5.8, a_l: 500,
           l_t_used: 250, local_strengthening: no, stations: *span,
           position: 0, M_Rd0_here: 50, M_RdV_here: 90}
  expect: {x_station: 0.1, M_shifted_station: 32.4, M_cover_station: 50, eta_B_station: 0.648}

the degree is greatest where bars end:
  worked: M(1.5) = 67.5 over 29.463 of half the bars; at midspan only 90 / 58.00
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
    bars_curtailed: yes
    stations:
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 1, M_Ed: 50, V: 40, M_Gd: 25, M_0: 12.5, bar_share: 0.5}
      - {position: 1, M_Ed: 50, V: 40, M_Gd: 25, M_0: 12.5, bar_share: 1}
      - {position: 3, M_Ed: 90, V: 0, M_Gd: 45, M_0: 22.5, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 1}
  expect: {eta_B_curtailed: 2.29099}

the degree is greatest between the stations:
  worked: >-
    At 0.45 m, M(0.95) = 47.975 over 18.960 of 32 % of the bars; at the first station M(0.5) = 27.5
    over 11.897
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
    stations:
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.2}
      - {position: 3, M_Ed: 90, V: 0, M_Gd: 45, M_0: 22.5, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 1}
  # At 0.5 m, M(1.0) = 50 kNm meets a third of the bars: 0.1 % more than at the grid's 0.45 m.
  expect: {eta_B_curtailed: 2.31146, eta_B_between: 2.53039, eta_B_after: 2.5328, eta_B: 2.5328}

stations are used although the line is said to be drawn:
  inputs: {tension_line: drawn, stations: [{position: 0}, {position: 6}], x_E_left: 1,
           M_shifted: 61, M_Rd0_here: 60}
  expect: {tension_cover_left: fail}

the cover line where bars end:
  inputs: {g_k: 10, region: span, layout_in_order: yes, reach_start: 0, reach_end: 6, M_shifted: 90,
           M_cover: 90, M_Rd0_here: 60,
           bar_shares: [{x_share: 2, bar_share: 0.5}, {x_share: 4, bar_share: 1}]}
  expect: {tension_cover_shares: pass, eta_B_shares: 1.5}

the greatest degree where bars end:
  worked: M(3) = 15 * 36/8 on the shifted line, over 45
  inputs: {spans: [6], support_widths: [200], g_k: 0, q_k: 10, g_0: 0, a_l: 500, M_cover: 60,
           M_Rd0_here: 45, bar_shares: [{x_share: 0, bar_share: 0.5}, {x_share: 2.5, bar_share: 1}]}
  expect: {eta_B_shares: 1.5, tension_cover_shares: fail}

the cover line fails where bars end:
  inputs: {x_share_checked: 2, M_shifted: 91, M_cover: 90}
  expect: {tension_cover_share: no}

the cover line touches beside the stations:
  inputs: {curtailed: yes, a_l: 500, stations: [{position: 0}, {position: 6}], M_shifted_station: 90, M_cover_station: 90}
  expect: {tension_cover_before: pass, tension_cover_after: pass}

the cover line has room beside the stations:
  inputs: {curtailed: yes, a_l: 500, stations: [{position: 0}, {position: 6}], M_shifted_station: 80, M_cover_station: 90}
  expect: {tension_cover_before: pass, tension_cover_after: pass, l_off_station: 0}
