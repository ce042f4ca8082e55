# The axes of the spans 4, 6 and 5 m lie at 0, 4, 10 and 15 m.

the last span exists:
  inputs: {spans: &spans [4, 6, 5], span_no: 3}
  expect: {region_fits: pass}

a span past the last one:
  inputs: {spans: *spans, span_no: 4}
  expect: {region_fits: open}

an inner support carries top plates:
  inputs: {spans: *spans, region: inner_support, support_no: 2}
  expect: {region_fits: pass}

an end support does not:
  inputs: {spans: *spans, region: inner_support, support_no: 1}
  expect: {region_fits: open}

the edges of a span lie on its axes, but for rounding:
  inputs: {spans: *spans, span_no: 2, edge_left: 3.99, edge_right: 10.01, span: 6.01}
  expect: {edges_fit_axes: pass, span_fits_spans: pass}

the edges of a span lie between its axes:
  inputs: {spans: *spans, span_no: 2, edge_left: 4.11, edge_right: 9.9, support_widths: [200], span: 6.02}
  expect: {edges_fit_axes: pass, edges_fit_widths: pass, span_fits_spans: open}

the edges of a support lie round its axis, but for rounding:
  inputs: {spans: *spans, support_no: 2, edge_left: 3.9, edge_right: 4.12, support_widths: [200]}
  expect: {edges_fit_axes: pass, edges_fit_widths: open}

the edges of a support lie beside its axis:
  inputs: {spans: *spans, support_no: 2, edge_left: 4, edge_right: 4.2}
  expect: {edges_fit_axes: open}

the shortest cantilever that fits the member:
  inputs: {spans: *spans, cantilever_right: 2, support_no: 4, cantilever_length: 1.6}
  expect: {cantilever_fits_spans: pass}

a shorter cantilever:
  inputs: {spans: *spans, cantilever_right: 2, support_no: 4, cantilever_length: 1.59}
  expect: {cantilever_fits_spans: open}

the longest cantilever that fits the member:
  inputs: {spans: *spans, cantilever_right: 2, support_no: 4, cantilever_length: 2.01}
  expect: {cantilever_fits_spans: pass}

widths beside stations need the spans:
  inputs: {support_widths: [200], stations: [{position: 0}, {position: 6}]}
  expect: {cantilevers_need_spans: open}

top plates pass over a second support:
  inputs: {spans: *spans, support_no: 2, x_start: 2, x_end: 12}
  expect: {other_supports: open}

top plates end on the axis of the next support:
  inputs: {spans: *spans, support_no: 2, x_start: 2, x_end: 10}
  expect: {other_supports: not_applicable}

top plates start on the axis of the support before:
  inputs: {spans: *spans, support_no: 3, x_start: 4, x_end: 12}
  expect: {other_supports: not_applicable}
