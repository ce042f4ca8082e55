a cracked rectangle:
  worked: >-
    0.15 * 300 x^2/2 = 1256.6 (450 - x) gives x = 133.05; I = 1256.6 (450 - x)^2 + 0.15 * 300 x^3/3
    = 16157 cm4; eps = 100 kNm * (450 or 505 - x) / (200000 I)
  inputs: {member: beam, h: 500, b_w: 300, bars: [{n: 4, d_s: 20, d: 450}], E_cm: 30000, t_L: 10,
           M_Ed0: 100}
  expect: {x_II: 133.049, I_II: 16156.8, eps_s0: 0.980863, eps_L0: 1.15107}

a cracked T-section with compression bars:
  worked: >-
    0.15 (600 x^2 - 300 (x - 60)^2)/2 = 1256.6 (450 - x) + 628.3 (40 - x) gives x = 98.69; I =
    1256.6 (450 - x)^2 + 628.3 (40 - x)^2 + 0.15 (600 x^3 - 300 (x - 60)^3)/3
  inputs:
    member: t_beam
    region: span
    h: 500
    b_w: 300
    b_eff: 600
    h_f: 60
    bars:
      - {n: 4, d_s: 20, d: 450}
      - {n: 2, d_s: 20, d: 40, in_tension: no}
    E_cm: 30000
    t_L: 10
    M_Ed0: 100
  expect: {x_II: 98.6885, I_II: 18522.4, eps_s0: 0.94834, eps_L0: 1.09681}

no web is compressed above the flange:
  inputs: {member: t_beam, region: span, h_f: 150, x_trial: 100}
  expect: {x_web: 0}

the moment at bonding is read where the moment peaks:
  worked: The load is even, 5 kN/m, so 5 * 3 * 3/2
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    x_M_max: 3
    stations:
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 0.6}
  expect: {M_Ed0: 22.5}
