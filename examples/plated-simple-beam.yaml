# An invented beam of 5 m span, given by its loads. All else follows: the plates lie centred under it
# and end 5 cm from the supports, and the best anchorage length and strut angle are found.
format: 1
title: Office floor, beam U1
document: Z-36.1-72
date: 2012-03-15
topics: [design]
known_validity:
  Z-36.1-71: {valid_from: 2010-01-01, valid_until: 2014-12-31, source: invented for this example}

inputs:
  ordinary_use: yes     # dry, indoors, at most 34 °C, static loads, no axial force

  spans: [5 m]
  support_widths: [240 mm]
  g_k: 14 kN/m
  q_k: 12 kN/m
  g_0: 11 kN/m

  member: beam
  concrete: C30/37
  f_cm: 38 N/mm2
  f_ctm_surf: 2.8 N/mm2
  h: 500 mm
  b_w: 350 mm
  bars: [{n: 3, d_s: 14 mm, d: 455 mm}]
  f_yk: 500 N/mm2
  bar_surface: ribbed
  bars_curtailed: no
  links: [{a_sw: 5 cm2/m, alpha: 90 °, f_ywk: 500 N/mm2}]
  z_s: 387 mm           # 0.85 d, an assumption: take it from Gl. (13) of the original
  c_nom: 25 mm

  steel: S235JR
  n_L: 2
  b_L: 120 mm
  t_L: 5 mm
  s_L: 160 mm
  has_stirrups: yes

# The example confirms the end stirrups too; in a real case that needs sheet 6 of Anl. 2.
confirmed: [general, plates, shear, fire, end_stirrup]
