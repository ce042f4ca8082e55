# An invented beam over two spans of 6 m, given by its loads. It gets plates on top over the inner
# support and under the first span. The second span has more bars, and stays as it is.
format: 1
title: Beam U7
document: Z-36.1-72
date: 2012-03-15
topics: [design]
known_validity:
  Z-36.1-71: {valid_from: 2010-01-01, valid_until: 2014-12-31, source: invented for this example}

inputs:
  ordinary_use: yes
  fire_rating_required: no

  spans: [6 m, 6 m]
  support_widths: [240 mm, 400 mm, 240 mm]
  g_k: 14.8 kN/m
  q_k: 10 kN/m
  g_0: 13 kN/m

  member: beam
  concrete: C35/45
  f_cm: 43 N/mm2
  f_ctm_surf: 2.9 N/mm2
  h: 550 mm
  b_w: 400 mm
  f_yk: 500 N/mm2
  bar_surface: ribbed
  bars_curtailed: no
  links:
    - {a_sw: 6.7 cm2/m, alpha: 90 °, f_ywk: 500 N/mm2}
  z_s: 429 mm           # 0.85 d, an assumption: take it from Gl. (13) of the original

  steel: S355J2
  t_L: 5 mm
  c_nom: 25 mm

  parts:
    - name: span 1
      span_no: 1
      bars: [{n: 3, d_s: 14 mm, d: 505 mm}]
      n_L: 2
      b_L: 100 mm
      s_L: 180 mm
      has_stirrups: yes
    - name: support 2
      support_no: 2
      bars:             # depths from the soffit, which is the compressed edge here
        - {n: 4, d_s: 14 mm, d: 505 mm}
        - {n: 2, d_s: 14 mm, d: 45 mm, in_tension: no}
      n_L: 2
      b_L: 160 mm
      s_L: 180 mm
      a_edge: 30 mm
      x_start: 2.2 m
      x_end: 9.8 m
    - name: span 2
      span_no: 2
      plated: no
      bars: [{n: 4, d_s: 14 mm, d: 505 mm}]

# The example confirms the end stirrups too; in a real case that needs sheet 6 of Anl. 2.
confirmed: [general, plates, support, shear, fire, end_stirrup]
