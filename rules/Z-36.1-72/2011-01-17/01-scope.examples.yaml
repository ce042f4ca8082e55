at the edge of the scope:
  inputs: {concrete: C12/15, f_ctm_surf: 1.5, loading: static, N_Ed: 0, T_max: 34}
  expect: {concrete_class: pass, surface_strength: pass, static_loading: pass, no_axial_force: pass,
           member_temperature: pass}

just outside the scope:
  inputs: {concrete: C8/10, f_ctm_surf: 1.4990, loading: fatigue, N_Ed: 0.1, T_max: 34.01}
  expect: {concrete_class: fail, surface_strength: fail, static_loading: fail, no_axial_force: fail,
           member_temperature: fail}

well inside the scope:
  inputs: {concrete: C45/55, f_ctm_surf: 4, T_max: 20}
  expect: {concrete_class: pass, surface_strength: pass, member_temperature: pass}

strong concrete under compression:
  inputs: {concrete: C50/60, N_Ed: -0.1}
  expect: {concrete_class: fail, no_axial_force: fail}

lightweight concrete:
  inputs: {concrete: LC25/28}
  expect: {concrete_class: fail}

a mean strength just above the class:
  inputs: {concrete: C25/30, f_cm: 25.01}
  expect: {class_fits_strength: pass}

a mean strength equal to the class:
  inputs: {concrete: C25/30, f_cm: 25}
  expect: {class_fits_strength: open}

a class far above the mean strength:
  inputs: {concrete: C45/55, f_cm: 28}
  expect: {class_fits_strength: open}

a dry room needs no paint:
  inputs: {exposure: XC1, strong_uv: no, weathered: no}
  expect: {protective_coats: 0, protective_coats_required: 0, protection: pass,
           kept_dry: not_applicable}

moderate damp needs no paint:
  inputs: {exposure: XC3, strong_uv: no, weathered: no, protective_coats: 1}
  expect: {protective_coats_required: 0, protection: pass, kept_dry: not_applicable}

sunlight needs one coat:
  inputs: {exposure: XC1, strong_uv: yes, weathered: no}
  expect: {protective_coats_required: 1, protection: fail, kept_dry: not_applicable}

another exposure needs one coat:
  inputs: {exposure: XD1, strong_uv: no, weathered: no, protective_coats: 1}
  expect: {protective_coats_required: 1, protection: pass, kept_dry: open}

weather needs two coats:
  inputs: {exposure: XC3, strong_uv: yes, weathered: yes, protective_coats: 1}
  expect: {protective_coats_required: 2, protection: fail, kept_dry: open}

one coat on a member in the rain:
  inputs: {exposure: XC4, strong_uv: no, weathered: no, protective_coats: 1}
  confirmed: [general, kept_dry]
  expect: {protection: pass, plates_sheltered: open}

two coats need no shelter:
  inputs: {exposure: XC4, strong_uv: no, weathered: no, protective_coats: 2}
  expect: {plates_sheltered: not_applicable}

two coats keep the concrete dry:
  inputs: {exposure: XC4, strong_uv: no, weathered: yes, protective_coats: 2}
  confirmed: [kept_dry]
  expect: {protection: pass, kept_dry: pass}

no topic confirms that the concrete stays dry:
  inputs: {exposure: XC4, weathered: yes}
  confirmed: [general]
  expect: {kept_dry: open}

the highest mean strength of a class:
  worked: 12 + 25
  inputs: {concrete: C12/15, f_cm: 37}
  expect: {class_fits_strength: pass}

a mean strength far above the class:
  inputs: {concrete: C12/15, f_cm: 37.1}
  expect: {class_fits_strength: open}

a class out of scope fails its clause:
  inputs: {concrete: C50/60, f_cm: 33}
  expect: {class_fits_strength: not_applicable, concrete_class: fail}

an ordinary use stands for six inputs:
  inputs: {ordinary_use: yes}
  expect: {loading: static, N_Ed: 0, T_max: 34, exposure: XC1, strong_uv: no, weathered: no}

any other use asks for them:
  inputs: {ordinary_use: no}
  expect: {loading: missing, T_max: missing}
