the shear beyond a support stays there:
  worked: Left of the support at 6 m, -20 - 40 * 2/3
  inputs:
    x_here: 5
    falls_evenly: yes
    stations: &jump
      - {position: 3, V_Ed_max: -10, V_Ed_min: -20}
      - {position: 6, V_Ed_max: -30, V_Ed_min: -60}
      - {position: 6, V_Ed_max: 150, V_Ed_min: 90}
      - {position: 9, V_Ed_max: 30, V_Ed_min: 15}
  expect: {V_upper: -10, V_lower: -46.6667, V_envelope: 46.6667, V_in_order: not_applicable}

the shear before a support stays there:
  worked: 150 - 120/3
  inputs: {x_here: 7, falls_evenly: yes, stations: *jump}
  expect: {V_upper: 110, V_lower: 15, V_envelope: 110}

on the support both sides count:
  inputs: {x_here: 6, stations: *jump}
  expect: {V_envelope: 150}

past a point load the bounds differ:
  worked: 100 - 80/2 with the shear before the load, and 40 - 20/2 without
  inputs:
    x_here: 2
    falls_evenly: yes
    envelope_bounds: no
    stations:
      - {position: 1, V_Ed_max: 100, V_Ed_min: 50}
      - {position: 1, V_Ed_max: 40, V_Ed_min: 20}
      - {position: 3, V_Ed_max: 20, V_Ed_min: 10}
  expect: {V_upper: 60, V_in_order: 30, V_envelope: 30}

the greatest moments bear out an even load:
  worked: 20 kN/m; (60 + 20)/2 * 2 = 80, and 60 - 20 * 0.5
  inputs:
    region: span
    x_here: 0.5
    stations:
      - {position: 0, M_Ed_max: 0, M_Ed_min: 0, V_Ed_max: 60, V_Ed_min: 30}
      - {position: 2, M_Ed_max: 80, M_Ed_min: 40, V_Ed_max: 20, V_Ed_min: 10}
  expect: {M_step_upper: 80, M_step_lower: 40, M_step_even: 80, V_upper: 50, V_lower: 25, V_envelope: 50}

a load on part of the piece may lie anywhere:
  worked: The moment rises by 183 kNm, and an even load would give (208 + 34)/2 * 1.25 = 151
  inputs:
    region: span
    x_here: 0.15
    stations: &patch
      - {position: 0, M_Ed_max: 0, M_Ed_min: 0, V_Ed_max: 208, V_Ed_min: 50}
      - {position: 1.25, M_Ed_max: 183, M_Ed_min: 40, V_Ed_max: 34, V_Ed_min: 21}
  expect: {falls_evenly: no, V_upper: 208, V_lower: 21}

at best it lies at the first station:
  inputs: {region: span, x_here: 0.15, envelope_bounds: no, stations: *patch}
  expect: {V_upper: 34, V_lower: 50}

moments that are only rounded:
  worked: 0.01 * 100 + 0.1
  inputs: {has_moments: yes, M_step_upper: 101.1, M_step_lower: 0, M_step_even: 100}
  expect: {falls_evenly: yes}

moments that differ by more:
  inputs: {has_moments: yes, M_step_upper: 0, M_step_lower: 101.1010, M_step_even: 100}
  expect: {falls_evenly: no}

without moments the shear is not interpolated:
  inputs: {x_here: 7, stations: *jump}
  expect: {has_moments: no, V_upper: 150}
