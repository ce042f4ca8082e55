factors of the basic combination:
  expect: {gamma_G_sup: 1.35, gamma_G_inf: 1.0, gamma_Q: 1.5, factor_Q: 1.5}
