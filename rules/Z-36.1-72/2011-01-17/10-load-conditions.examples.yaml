all loads act at bonding:
  worked: 22 * 0.3 * 0.5 = 3.3
  inputs: {g_k: 3.3, q_k: 2, g_0: 5.3, b_w: 300, h: 500,
           point_loads: [{x_load: 1, G_k: 5, Q_k: 2, G_0: 7}],
           line_loads: [{x_load_start: 1, x_load_end: 2, g_k_part: 5, q_k_part: 2, g_0_part: 7}]}
  expect: {loads_or_stations: pass, own_weight_fits: pass, bonding_load_fits: pass,
           bonding_point_load_fits: pass, bonding_line_load_fits: pass}

more than all loads act at bonding:
  inputs: {g_k: 3.29, q_k: 2, g_0: 5.3, b_w: 300, h: 500,
           point_loads: [{x_load: 1, G_k: 5, Q_k: 2, G_0: 7.1}],
           line_loads: [{x_load_start: 1, x_load_end: 2, g_k_part: 5, q_k_part: 2, g_0_part: 7.1}]}
  expect: {own_weight_fits: open, bonding_load_fits: open, bonding_point_load_fits: open,
           bonding_line_load_fits: open}

loads beside stations:
  inputs: {g_k: 10, stations: [{position: 0}, {position: 6}]}
  expect: {from_loads: no, loads_or_stations: open}

a cantilever lifts its back span:
  worked: (10 + 45) * 2^2/2 / 4 - 10 * 2
  inputs: {spans: [4], cantilever_right: 2, g_k: 10, q_k: 30, g_0: 5}
  expect: {R_uplift: 7.5, supports_held_down: open, system_as_modelled: open}

a simple beam stays on its supports:
  inputs: {spans: [4], g_k: 10, q_k: 30, g_0: 5}
  expect: {R_uplift: 0, supports_held_down: not_applicable, rest_of_member: not_applicable}

the least lifting force:
  inputs: {g_k: 10, R_uplift: 0.5 N}
  expect: {supports_held_down: open}

a second span is a rest:
  inputs: {spans: [4, 4]}
  expect: {rest_of_member: open}

the shortest cantilever on the left is a rest:
  inputs: {spans: [4], cantilever_left: 0.5 mm, i_support: 1}
  expect: {rest_of_member: open, carries_top_plates: cantilever, region: missing}

the shortest cantilever on the right is a rest:
  inputs: {spans: [4], cantilever_right: 0.5 mm, i_support: 2}
  expect: {rest_of_member: open, carries_top_plates: cantilever}
