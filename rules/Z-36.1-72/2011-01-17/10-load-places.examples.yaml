loads up to the very end of the member:
  inputs: {spans: [4], cantilever_right: 1, point_loads: [{x_load: 2}, {x_load: 5}],
           line_loads: [{x_load_start: 1, x_load_end: 2}, {x_load_start: 4, x_load_end: 5}]}
  expect: {l_member: 5, point_load_fits: pass, line_load_fits: pass}

loads past the end of the member:
  inputs: {spans: [4], point_loads: [{x_load: 4.1}], line_loads: [{x_load_start: 1, x_load_end: 4.1}]}
  expect: {point_load_fits: open, line_load_fits: open}

a load on no length:
  inputs: {spans: [4], line_loads: [{x_load_start: 2, x_load_end: 2}]}
  expect: {line_load_fits: open}
