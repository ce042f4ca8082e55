equal plastic moments:
  inputs: {M_pl_Rd: 400, M_pl_a_Rd: 400}
  expect: {plastic_moments_fit: pass}

swapped plastic moments:
  inputs: {M_pl_Rd: 399, M_pl_a_Rd: 400}
  expect: {plastic_moments_fit: open}

a design peak equal to the characteristic forces:
  inputs: {loading: fatigue, P_Ed: 100, P_Ed_max: 150, P_E_ser: 150, P_V_k: 150}
  expect: {design_force_fits_service: pass, design_force_fits_shear: pass}

a design peak below the characteristic forces:
  inputs: {loading: fatigue, P_Ed: 100, P_Ed_max: 149, P_E_ser: 150, P_V_k: 150}
  expect: {design_force_fits_service: open, design_force_fits_shear: open}

a characteristic shear counts under any loading:
  inputs: {loading: dynamic, P_Ed: 100, P_Ed_max: 149, P_V_k: 150}
  expect: {design_force_fits_shear: open}

a design peak with a small mean factor:
  worked: 1.25 * 160 = 200
  inputs: {P_Ed: 100, P_Ed_max: 200, P_E_ser: 160}
  expect: {P_char: 160, design_force_factored: not_applicable}

a design peak that may lack its factors:
  worked: 400 kN * 1e7 / 1e10 * 250 = 100 kN; 1.25 * 100 = 125
  inputs: {P_Ed: 100, P_Ed_max: 124.9, V_k: 400, S_y: 1e7 mm3, I_y: 1e10 mm4, e_x: 250}
  confirmed: [resistance]
  expect: {P_char: 100, design_force_factored: open}

the second moment for shear serves too:
  worked: 400 kN * 1e7 / 1e10 * 250 = 100 kN
  inputs: {P_Ed: 100, P_Ed_max: 100, V_k: 400, S_y: 1e7 mm3, I_y_shear: 1e10 mm4, e_x: 250}
  expect: {P_char: 100, design_force_factored: open}

no characteristic force to compare:
  inputs: {P_Ed: 100, P_Ed_max: 100, V_k: 400}
  expect: {P_char: 0, design_force_factored: not_applicable}

a load that swells from zero:
  inputs: {loading: fatigue, sigma_max: 80, delta_sigma: 80}
  expect: {total_fits_range: pass}

a total stress below its range:
  inputs: {loading: fatigue, sigma_max: 79, delta_sigma: 80}
  expect: {total_fits_range: open}

a load that reverses fully:
  worked: in N and mm, 1e5/1e5 - 2e8/1e10 * 500 = -9; -2e5/1e5 + 4e8/1e10 * 500 = 18
  inputs: {loading: fatigue, stress_reverses: yes, A: 1000 cm2, I_y: 1e6 cm4, z_D: 500,
           V_k: 50, delta_V: -100, M_k: -200, delta_M: 400, N_k: 100, delta_N: -200}
  expect: {sigma_D: -9, delta_sigma_D: 18, total_fits_range: not_applicable,
           total_shear_fits_range: pass, total_bending_fits_range: pass}

totals below half their ranges:
  inputs: {loading: fatigue, V_k: 49.9, delta_V: 100, sigma_D: 8.99, delta_sigma_D: -18}
  expect: {total_shear_fits_range: open, total_bending_fits_range: open}

an equivalence factor cannot be paired with fewer cycles:
  inputs: {loading: fatigue, lambda_fat: 0.8, n_cycles: 1999999}
  expect: {cycles_match_lambda: open}

an equivalence factor for two million cycles:
  inputs: {loading: fatigue, lambda_fat: 0.8, n_cycles: 2e6}
  expect: {cycles_match_lambda: pass}

the real range with its real number of cycles:
  inputs: {loading: fatigue, lambda_fat: 1, n_cycles: 1e5}
  expect: {cycles_match_lambda: not_applicable, stress_reverses: no}

one combination reaches the characteristic forces:
  inputs: {P_Ed: 100, P_E_ser: 150, P_V_k: 150, combinations: [{P_Ed_max: 110}, {P_Ed_max: 150}]}
  expect: {design_force_fits_service: not_applicable, design_force_fits_shear: not_applicable,
           P_peak_greatest: 150}

no combination reaches the characteristic forces:
  inputs: {P_Ed: 100, P_E_ser: 150, P_V_k: 150, combinations: [{P_Ed_max: 110}, {P_Ed_max: 149}]}
  expect: {design_force_fits_service: open, design_force_fits_shear: open}

a light combination beside one with its factors:
  worked: 1.25 * 160 = 200
  inputs: {P_Ed: 20, P_E_ser: 160, combinations: [{P_Ed_max: 200}, {P_Ed_max: 20}]}
  expect: {design_force_factored: not_applicable}

no combination shows its factors:
  inputs: {P_Ed: 20, P_E_ser: 160, combinations: [{P_Ed_max: 199}, {P_Ed_max: 20}]}
  expect: {design_force_factored: open}
