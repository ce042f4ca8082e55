# With a cantilever of 1 m on the left, the axes of the spans 4, 6 and 5 m lie at 1, 5, 11 and 16 m.

a single span needs no number:
  inputs: {spans: [6], support_widths: [240], local_strengthening: no}
  expect: {region: span, span_no: 1, span: 6, edge_left: 0.12, edge_right: 5.88, x_start: 0.17,
           x_end: 5.83, widths_fit: pass, region_fits: pass, i_own: 1}

soffit plates in the second span:
  inputs: {spans: &spans [4, 6, 5], cantilever_left: 1, cantilever_right: 2,
           support_widths: &widths [200, 300, 400, 500], span_no: 2, local_strengthening: no}
  expect: {n_spans: 3, n_supports: 4, n_widths: 4, region: span, span: 6, edge_left: 5.15,
           edge_right: 10.8, x_start: 5.2, x_end: 10.75, widths_fit: pass, points_left: no}

a width is lacking:
  inputs: {spans: *spans, support_widths: [200, 300, 400]}
  expect: {widths_fit: open, span_no: missing, region: missing}

a support without width:
  inputs: {support_widths: [0, 300], i_support: 1}
  expect: {b_axis: 0}

top plates over the third support:
  inputs: {spans: *spans, cantilever_left: 1, support_widths: *widths, support_no: 3}
  expect: {region: inner_support, span: 5, edge_left: 10.8, edge_right: 11.2, x_start: missing,
           cantilever_length: missing}

a support without plates reaches halfway into the shorter span:
  inputs: {spans: *spans, cantilever_left: 1, support_no: 2, plated: no, bars_curtailed: no}
  expect: {x_start: 3, x_end: 7}

a span without plates reaches from edge to edge:
  inputs: {spans: [6], support_widths: [240], plated: no}
  expect: {x_start: 0.12, x_end: 5.88}

a cantilever on the left:
  inputs: {spans: *spans, cantilever_left: 1, cantilever_right: 2, support_no: 1, plated: no, curtailed: no}
  expect: {region: cantilever, points_left: yes, cantilever_length: 1, span: 4, x_start: 0, x_end: 3}

a cantilever on the right:
  inputs: {spans: *spans, cantilever_left: 1, cantilever_right: 2, support_no: 4, plated: no, curtailed: no}
  expect: {region: cantilever, points_left: no, cantilever_length: 2, x_start: 13.5, x_end: 18}

the longest span beside a support:
  inputs: {spans: [100, 4], i_support: 1}
  expect: {l_beside: 100, carries_top_plates: span}

the last support without a cantilever carries no top plates:
  inputs: {spans: *spans, cantilever_left: 1, i_support: 4}
  expect: {carries_top_plates: span}

soffit plates find their span:
  inputs: {spans: *spans, cantilever_left: 1, region: span, x_start: 9, x_end: 10.8}
  expect: {x_centre: 9.9, l_to_nearest: 4.9, i_own: 2, span: 6, ends_follow: no}

soffit plates centred on an axis belong to the span before it:
  inputs: {spans: *spans, cantilever_left: 1, region: span, x_centre: 5}
  expect: {i_own: 1}

soffit plates before the first support belong to the first span:
  inputs: {spans: *spans, cantilever_left: 1, region: span, x_centre: 0.5}
  expect: {i_own: 1}

soffit plates past the last support belong to the last span:
  inputs: {spans: *spans, cantilever_left: 1, cantilever_right: 2, region: span, x_centre: 17}
  expect: {i_own: 3}

top plates find their support:
  inputs: {spans: *spans, cantilever_left: 1, region: inner_support, x_start: 8, x_end: 13}
  expect: {l_to_nearest: 0.5, i_own: 3}

of two supports equally near the left one counts:
  inputs: {spans: *spans, cantilever_left: 1, region: inner_support, x_centre: 8}
  expect: {i_own: 2}

curtailed bars are followed to the end support, and halfway to the next one:
  inputs: {spans: *spans, support_no: 2, plated: no, bar_shares: &shares [{x_share: 0, bar_share: 0.5}, {x_share: 16, bar_share: 1}]}
  expect: {x_start: 0, x_end: 7}

behind a cantilever they are followed halfway:
  inputs: {spans: *spans, cantilever_left: 1, support_no: 2, plated: no, bar_shares: *shares}
  expect: {x_start: 3, x_end: 8}

shares at the stations lengthen the part of a support, but not its shear:
  inputs: {spans: [3, 7], support_no: 2, plated: no, bars_curtailed: no,
           stations: [{position: 0, bar_share: 0.1}, {position: 10, bar_share: 1}]}
  expect: {x_start: 0, x_end: 10, x_shear_first: 1.5, x_shear_last: 4.5}

the shear of a cantilever counts to its tip:
  inputs: {spans: [4], cantilever_left: 3, support_no: 1, plated: no, curtailed: yes}
  expect: {x_shear_first: not_applicable, x_shear_last: 5}

so does that of one on the right:
  inputs: {spans: [4], cantilever_right: 3, support_no: 2, plated: no, curtailed: yes}
  expect: {x_shear_first: 2, x_shear_last: not_applicable}
