# 1.35 g = 13.5 and 1.5 q = 6 kN/m on two spans of 4 m.
reactions of an end support:
  inputs: {spans: [4, 4], g_k: 10, q_k: 4, g_0: 10, i_support: 1}
  # (3/8 13.5 + 7/16 6) 4, and (3/8 10 - 1/16 6) 4
  expect: {R_Ed_max: 30.75, R_Ed_min: 13.5}

reactions of the inner support:
  inputs: {spans: [4, 4], g_k: 10, q_k: 4, g_0: 10, i_support: 2}
  expect: {R_Ed_max: 97.5, R_Ed_min: 50}  # 5/4 19.5 4, and 5/4 10 4
