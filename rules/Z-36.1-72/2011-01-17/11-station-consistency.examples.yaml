a plate end rounded onto the left support:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_end: 5.85, edge_right: 5.9, x_last: 6,
           x_start: 0.09}
  expect: {layout: pass}

a plate that runs into the left support:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_end: 5.85, edge_right: 5.9, x_last: 6,
           x_start: 0.0899}
  expect: {layout: open}

a plate end rounded onto the right support:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_start: 0.15, edge_right: 5.9, x_last: 6,
           x_end: 5.91}
  expect: {layout: pass}

a plate that runs into the right support:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_start: 0.15, edge_right: 5.9, x_last: 6,
           x_end: 5.9101}
  expect: {layout: open}

a first station rounded past the edge:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.85, edge_right: 5.9, x_last: 6,
           x_first: 0.11}
  expect: {layout: pass}

stations that begin past the edge:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.85, edge_right: 5.9, x_last: 6,
           x_first: 0.111}
  expect: {layout: open}

a last station rounded short of the edge:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_start: 0.15, x_end: 5.85, edge_right: 5.9,
           x_last: 5.89}
  expect: {layout: pass}

stations that end short of the edge:
  inputs: {region: span, x_first: 0, edge_left: 0.1, x_start: 0.15, x_end: 5.85, edge_right: 5.9,
           x_last: 5.8890}
  expect: {layout: open}

top plates from the first station:
  inputs: {region: inner_support, x_first: 0, edge_left: 5.8, x_end: 9, edge_right: 6.2, x_last: 12,
           x_start: -0.01}
  expect: {layout: pass}

top plates from before the stations:
  inputs: {region: inner_support, x_first: 0, edge_left: 5.8, x_end: 9, edge_right: 6.2, x_last: 12,
           x_start: -0.011}
  expect: {layout: open}

top plates up to the last station:
  inputs: {region: inner_support, x_first: 0, edge_left: 5.8, x_start: 3, edge_right: 6.2,
           x_last: 12, x_end: 12.01}
  expect: {layout: pass}

top plates past the stations:
  inputs: {region: inner_support, x_first: 0, edge_left: 5.8, x_start: 3, edge_right: 6.2,
           x_last: 12, x_end: 12.011}
  expect: {layout: open}

top plates that end on their support:
  inputs: {region: inner_support, x_first: 0, edge_left: 5.8, x_start: 3, edge_right: 6.2,
           x_last: 12, x_end: 6.2}
  expect: {layout: open}

a very small sagging moment:
  inputs: {stations: &placed [{position: 0}, {position: 6}],
           x_first: 0, x_middle: 3, x_last: 6, M_middle: 0.5 Nmm}
  expect: {signs_fit: pass}

no moment between the support edges:
  inputs: {stations: *placed, x_first: 0, x_middle: 3, x_last: 6, M_middle: 0}
  expect: {signs_fit: open}

moments of the wrong sign:
  inputs: {stations: *placed, x_first: 0, x_middle: 3, x_last: 6, M_middle: -90}
  expect: {signs_fit: open}

shear that fits the moments:
  worked: 60/2 * 3 = 90
  inputs: {stations: [{position: 0, M_Ed: 0, V: 60}, {position: 3, M_Ed: 90, V: 0}, {position: 6,
           M_Ed: 0, V: -60}]}
  expect: {shear_fits: pass}

shear that does not fit the moments:
  worked: After the second station, 30/2 * 3 = 45 explains half of the fall
  inputs: {stations: [{position: 0, M_Ed: 0, V: 60}, {position: 3, M_Ed: 90, V: 0}, {position: 6,
           M_Ed: 0, V: -30}]}
  expect: {shear_fits: open}

close stations at rounded positions:
  worked: 0.025 m is printed as 0.03. Half steps, 1.25 against 1.5 and 1.0, within 0.7 and 0.68
  inputs: {stations: [{position: 0, M_Ed: 0, V: 100}, {position: 0.03, M_Ed: 2.5, V: 100},
           {position: 0.05, M_Ed: 5, V: 100}]}
  expect: {shear_fits: pass}

the shortest span between these edges:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, span: 5.75}
  expect: {span_fits: pass}

a span shorter than its opening:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, span: 5.749}
  expect: {span_fits: open}

the longest span between these edges:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, span: 6.8}
  expect: {span_fits: pass}

a span far longer than its opening:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, span: 6.801}
  expect: {span_fits: open}

the peak on the left edge:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, span: 6, layout_in_order: yes,
           forces_plausible: yes, x_M_max: 5.79, stations: *placed}
  expect: {support_fits: pass, supports_located: yes}

the peak left of the support:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, span: 6, layout_in_order: yes,
           forces_plausible: yes, x_M_max: 5.7890, stations: *placed}
  expect: {support_fits: open, supports_located: no}

the peak on the right edge:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, span: 6, layout_in_order: yes,
           forces_plausible: yes, x_M_max: 6.21, stations: *placed}
  expect: {support_fits: pass, supports_located: yes}

the peak right of the support:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, span: 6, layout_in_order: yes,
           forces_plausible: yes, x_M_max: 6.2110, stations: *placed}
  expect: {support_fits: open, supports_located: no}

the widest support:
  inputs: {region: cantilever, span: 4, edge_left: 3, edge_right: 5}
  expect: {support_fits_span: pass}

the edges of a span under top plates:
  inputs: {region: cantilever, span: 4, edge_left: 3, edge_right: 5.001}
  expect: {support_fits_span: open}

a cantilever from the near edge:
  inputs: {region: cantilever, edge_left: 4.9, edge_right: 5.1, x_last: 7, cantilever_length: 1.85}
  expect: {cantilever_fits: pass}

a cantilever shorter than its stations:
  inputs: {region: cantilever, edge_left: 4.9, edge_right: 5.1, x_last: 7,
           cantilever_length: 1.8495}
  expect: {cantilever_fits: open}

a cantilever from the far edge:
  inputs: {region: cantilever, edge_left: 4.9, edge_right: 5.1, x_last: 7, cantilever_length: 2.15}
  expect: {cantilever_fits: pass}

stations that stop before the tip:
  inputs: {region: cantilever, edge_left: 4.9, edge_right: 5.1, x_last: 7,
           cantilever_length: 2.1505}
  expect: {cantilever_fits: open}

the greatest moment at bonding beside a zero:
  worked: 100 + 10 and 20 + 10
  inputs: {region: inner_support,
           stations: [{M_Ed: -100, M_Gd: -50, M_0: -110}, {M_Ed: 5, M_Gd: -20, M_0: -30}]}
  expect: {bonding_moment_fits: pass}

a moment at bonding above the design moments:
  inputs: {region: inner_support,
           stations: [{M_Ed: -100, M_Gd: -50, M_0: -30}, {M_Ed: 5, M_Gd: -20, M_0: -30.1}]}
  expect: {bonding_moment_fits: open}

the mean factor of equal loads:
  worked: 285 / (135/1.35 + 150/1.5) = 1.425, and 0.01 for rounding
  inputs: {stations: [{M_Ed: -285, M_Gd: -135}, {M_Ed: 10, M_Gd: 5}], gamma_E: 1.435}
  expect: {mean_factor_fits: pass}

a mean factor above that of the loads:
  inputs: {stations: [{M_Ed: -285, M_Gd: -135}, {M_Ed: 10, M_Gd: 5}], gamma_E: 1.4351}
  expect: {mean_factor_fits: open}

the simplified mean factor is always allowed:
  inputs: {stations: [{M_Ed: 100, M_Gd: 130}, {M_Ed: 0, M_Gd: 0}]}
  expect: {mean_factor_fits: not_applicable}

a support on the only position of the stations:
  inputs: {stations: *placed, x_first: 3, x_middle: 3, x_last: 3, M_middle: 5}
  expect: {signs_fit: pass}

a mismatch as large as its margin:
  inputs: {stations: [{position: 0}, {position: 1}], M_mismatch: 2, M_margin: 2}
  expect: {shear_fits: pass}

a small moment at bonding:
  inputs: {region: span, stations: [{M_Ed: 100, M_Gd: 50, M_0: 30}, {M_Ed: 0, M_Gd: 0, M_0: 0}]}
  expect: {bonding_moment_fits: pass}

a mean factor just above the simplified one:
  inputs: {gamma_E: 1.36, M_Ed_peak: 0.5 Nmm, gamma_E_stations: 1.4}
  expect: {mean_factor_fits: pass}

no mean factor without a moment:
  inputs: {gamma_E: 1.4, M_Ed_peak: 0, gamma_E_stations: 1.4}
  expect: {mean_factor_fits: not_applicable}

a cantilever with a trace of sagging:
  worked: 0.05 * 100
  inputs: {region: cantilever, layout_in_order: true, forces_plausible: true, M_middle: 100,
           edge_right: 4.1, stations: [{position: 2, M_Ed: 60}, {position: 6, M_Ed: 5}]}
  expect: {cantilever_hogs: pass}

a span that is called a cantilever:
  inputs: {region: cantilever, layout_in_order: true, forces_plausible: true, M_middle: 100,
           edge_right: 4.1, stations: [{position: 5, M_Ed: 5.05}, {position: 6, M_Ed: 0}]}
  expect: {cantilever_hogs: open}

a span past an inner support:
  inputs: {region: inner_support, layout_in_order: true, forces_plausible: true}
  expect: {cantilever_hogs: not_applicable}

no station past the support:
  inputs: {edge_right: 4.1, stations: [{position: 2, M_Ed: 60}, {position: 4, M_Ed: -5}]}
  expect: {M_sagging_tip: 0}

a permanent moment at its limit:
  worked: 50 + 0.05 * 100
  inputs: {region: span, stations: [{M_Ed: 50, M_Gd: 55}, {M_Ed: -100, M_Gd: -120}]}
  expect: {permanent_moment_fits: pass}

a permanent moment above the design moment:
  inputs: {region: span, stations: [{M_Ed: 50, M_Gd: 55.05}, {M_Ed: -100, M_Gd: -60}]}
  expect: {permanent_moment_fits: open}

stations that never stretch the plated face:
  inputs: {region: cantilever, stations: [{M_Ed: 50, M_Gd: 60}, {M_Ed: 20, M_Gd: 30}]}
  expect: {M_Gd_plated: 0, M_Ed_plated: 0}

plates over two supports may have their greatest moment at the other one:
  inputs: {region: inner_support, spans: [4, 3, 6], support_no: 2, support_widths: [300], x_start: 1, x_end: 11,
           stations: [{position: 0}, {position: 13}], forces_plausible: yes, x_M_max: 7.01}
  expect: {support_fits: not_applicable}

but not between them:
  inputs: {region: inner_support, spans: [4, 3, 6], support_no: 2, support_widths: [300], x_start: 1, x_end: 11,
           stations: [{position: 0}, {position: 13}], forces_plausible: yes, x_M_max: 7.02}
  expect: {support_fits: open}
