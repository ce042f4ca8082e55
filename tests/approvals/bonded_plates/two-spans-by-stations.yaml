# An invented beam over two spans of 6 m, with top plates, under its full load alone.
format: 1
title: Beam U7, support B
document: Z-36.1-72
date: 2012-03-15
topics: [design]
known_validity:
  Z-36.1-71: {valid_from: 2010-01-01, valid_until: 2014-12-31, source: invented for this example}

inputs:
  loading: static
  N_Ed: 0 kN
  T_max: 30 °C
  exposure: XC1
  strong_uv: no
  weathered: no
  fire_rating_required: no

  member: beam
  concrete: C35/45
  f_cm: 43 N/mm2
  f_ctm_surf: 2.9 N/mm2
  h: 550 mm
  b_w: 400 mm
  bars:                 # depths from the soffit, which is the compressed edge here
    - {n: 4, d_s: 14 mm, d: 505 mm}
    - {n: 2, d_s: 14 mm, d: 45 mm, in_tension: no}
  f_yk: 500 N/mm2
  bar_surface: ribbed
  bond: moderate
  bars_curtailed: no
  links:
    - {a_sw: 6.7 cm2/m, alpha: 90 °, f_ywk: 500 N/mm2}
  A_sl: 6.16 cm2
  z_s: 429 mm           # 0.85 d, an assumption: take it from Gl. (13) of the original
  cot_theta: 1.5
  shear_stirrups: none

  region: inner_support
  steel: S355J2
  n_L: 2
  b_L: 160 mm
  t_L: 5 mm
  s_L: 180 mm
  a_edge: 30 mm
  c_nom: 25 mm
  local_strengthening: no
  spliced: no
  has_stirrups: no
  l_t: 400 mm

  span: 6 m
  edge_left: 5.8 m
  edge_right: 6.2 m
  x_start: 2.9 m
  x_end: 9.1 m
  stations:             # m, kNm and kN; 35 kN/m in all, 20 permanent, 13 present at bonding
    - {position: 0.00, M_Ed:    0.0, V:   78.8, M_Gd:    0.0, M_0:   0.0}
    - {position: 1.00, M_Ed:   61.2, V:   43.8, M_Gd:   35.0, M_0:  22.8}
    - {position: 2.00, M_Ed:   87.5, V:    8.8, M_Gd:   50.0, M_0:  32.5}
    - {position: 3.00, M_Ed:   78.8, V:  -26.2, M_Gd:   45.0, M_0:  29.2}
    - {position: 4.00, M_Ed:   35.0, V:  -61.2, M_Gd:   20.0, M_0:  13.0}
    - {position: 5.00, M_Ed:  -43.8, V:  -96.2, M_Gd:  -25.0, M_0: -16.2}
    - {position: 6.00, M_Ed: -157.5, V: -131.2, M_Gd:  -90.0, M_0: -58.5}
    - {position: 6.00, M_Ed: -157.5, V:  131.2, M_Gd:  -90.0, M_0: -58.5}
    - {position: 7.00, M_Ed:  -43.8, V:   96.2, M_Gd:  -25.0, M_0: -16.2}
    - {position: 8.00, M_Ed:   35.0, V:   61.2, M_Gd:   20.0, M_0:  13.0}
    - {position: 9.00, M_Ed:   78.8, V:   26.2, M_Gd:   45.0, M_0:  29.2}
    - {position: 10.00, M_Ed:   87.5, V:   -8.8, M_Gd:   50.0, M_0:  32.5}
    - {position: 11.00, M_Ed:   61.2, V:  -43.8, M_Gd:   35.0, M_0:  22.8}
    - {position: 12.00, M_Ed:    0.0, V:  -78.8, M_Gd:    0.0, M_0:   0.0}

confirmed: [general, plates, support, shear, fire]
