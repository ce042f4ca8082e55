a stretch runs to the nearest start beyond its own:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, stations: &six [{position: 0}, {position: 6}],
           stretches: [{x_from: 0}, {x_from: 4.5}, {x_from: 1.5}]}
  expect: {x_to: 1.5, x_stretches_start: 0, x_stretches_last: 4.5, stretches_fit: pass}

the first stretch may begin a centimetre behind the support edge:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, stations: *six, stretches: [{x_from: 0.11}]}
  expect: {stretches_fit: pass}

the beginning of the span has no stretch:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, stations: *six, stretches: [{x_from: 0.2}]}
  expect: {stretches_fit: open}

a stretch begins where the member ends:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, stations: *six,
           stretches: [{x_from: 0}, {x_from: 6}]}
  expect: {stretches_fit: open}

the shear before a stretch is read at its start:
  inputs: {region: span, layout_in_order: yes, reach_start: 0.1, reach_end: 5.9, x_from: 2, x_to: 4, x_here: 1}
  expect: {x_shear_in_stretch: 2}

the shear behind a stretch is read at its end:
  inputs: {region: span, layout_in_order: yes, reach_start: 0.1, reach_end: 5.9, x_from: 2, x_to: 4, x_here: 5}
  expect: {x_shear_in_stretch: 4}

a stretch that begins at the left edge of a support takes the shear at its right edge:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 6, stretches: [{x_from: 5.8}]}
  expect: {x_shear: 6.2}

a stretch that begins before a support takes the shear at its left edge:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 6, stretches: [{x_from: 5}]}
  expect: {x_shear: 5.8}

combinations share the greatest degree of strengthening:
  worked: 180/100, and not 120/100
  inputs: {M_Rd0: 100, line_computed: no, combinations: [{M_Edv: 120}, {M_Edv: 180}]}
  expect: {eta_B_combined: 1.8}
