# Over the support at 6 m, M = 36 x - 8 x^2 on the left, and M = -72 + 84 u - 12 u^2 at u right of it.

plates end 5 cm from the left support:
  inputs: {region: span, local_strengthening: no, edge_left: 0.1, x_start: 0.15, x_end: 5.78,
           edge_right: 5.8}
  expect: {gap_support: 50, plate_end_gap: pass, plate_end_past_zero: not_applicable}

plates end too far from the right support:
  inputs: {region: span, local_strengthening: no, edge_left: 0.1, x_start: 0.12, x_end: 5.7499,
           edge_right: 5.8}
  expect: {gap_support: 50.1, plate_end_gap: fail}

a local strengthening need not reach the supports:
  inputs: {region: span, local_strengthening: yes}
  expect: {plate_end_gap: not_applicable}

top plates end one metre past the shifted zero:
  worked: 4.5 - 0.5 - 3 = 1; 9 - 0.5 - 7 = 1.5
  inputs:
    region: inner_support
    local_strengthening: no
    edge_left: 5.8
    edge_right: 6.2
    a_l: 500
    x_start: 3
    x_end: 9
    stations: &support
      - {position: 0, M_Ed: 0, V: 36}
      - {position: 3, M_Ed: 36, V: -12}
      - {position: 6, M_Ed: -72, V: -60}
      - {position: 6, M_Ed: -72, V: 84}
      - {position: 9, M_Ed: 72, V: 12}
      - {position: 12, M_Ed: 0, V: -60}
  expect: {M_at_start: -36, M_at_end: -72, x_zero_left: 4.5, x_zero_right: 7, e_left: 1,
           e_right: 1.5, e: 1, plate_end_past_zero: pass, plate_end_gap: not_applicable}

the right end of top plates falls short:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, a_l: 500, stations: *support,
           x_start: 2.5, x_end: 8.4990}
  expect: {e_left: 1.5, e: 0.999, plate_end_past_zero: fail}

top plates end in the hogging zone:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, a_l: 500, stations: *support,
           x_start: 5, x_end: 6.5}
  expect: {e_left: -0.5, e_right: -0.5, plate_end_past_zero: fail}

top plates end on the zeros of the moment:
  inputs: {region: inner_support, a_l: 500, M_at_start: 0, M_at_end: 0}
  expect: {e_left: -0.5, e_right: -0.5}

top plates end where the spans barely sag:
  worked: 4.5 - 0.5 - 0 = 4; 12 - 0.5 - 7 = 4.5
  inputs: {region: inner_support, a_l: 500, x_start: 0, x_zero_left: 4.5, x_zero_right: 7,
           x_end: 12, M_at_start: -0.5 Nmm, M_at_end: -0.5 Nmm}
  expect: {e_left: 4, e_right: 4.5}

the tip of a cantilever does not count:
  inputs: {region: cantilever, e_left: 1.2}
  expect: {e_right: not_applicable, e: 1.2, plate_end_past_zero: pass}

top plates end on both end supports:
  worked: The zeros lie at 4.5 and 7.5 m; 4.5 - 0.5 - 0
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_start: 0, x_end: 12, a_l: 500,
           stations: [{position: 0, M_Ed: 0, V: 36}, {position: 6, M_Ed: -72, V: -60}, {position: 6,
           M_Ed: -72, V: 60}, {position: 12, M_Ed: 0, V: -36}]}
  expect: {e_left: 4, e_right: 4, plate_end_past_zero: pass}

the searches keep clear of the ends:
  inputs: {x_start: 0, x_first: 0, x_end: 2, x_last: 2}
  expect: {x_start_inside: 0.05, x_end_inside: 1.95}

plates run to the end of the back span:
  inputs: {region: cantilever, stations: [{position: 0}, {position: 7}], edge_right: 5.1,
           M_middle: 100, e: 0.2, x_start: 0.05, span: 5.15, M_first: -1}
  expect: {plate_end_past_zero: not_applicable}

they stop short of it:
  inputs: {region: cantilever, stations: [{position: 0}, {position: 7}], edge_right: 5.1,
           M_middle: 100, e: 0.2, x_start: 0.0505, span: 5, M_first: 0}
  expect: {plate_end_past_zero: fail}

the stations begin within the back span:
  inputs: {region: cantilever, stations: [{position: 0}, {position: 7}], edge_right: 5.1,
           M_middle: 100, e: 0.2, x_start: 0, span: 5.1505, M_first: 0}
  expect: {plate_end_past_zero: fail}

the member runs on past the first station:
  inputs: {region: cantilever, stations: [{position: 0}, {position: 7}], edge_right: 5.1,
           M_middle: 100, e: 0.2, x_start: 0, span: 5, M_first: -1.01}
  expect: {plate_end_past_zero: fail}

a plate end rounded into the support leaves no gap:
  inputs: {x_start: 0.095, edge_left: 0.1, x_end: 5.905, edge_right: 5.9}
  expect: {gap_support: 0}

the first and the last station that hog:
  inputs:
    region: inner_support
    x_start: 1
    x_end: 11
    edge_left: 5.8
    edge_right: 6.2
    stations:
      - {position: 0, M_Ed: 0}
      - {position: 3, M_Ed: 0}
      - {position: 4, M_Ed: -1}
      - {position: 5, M_Ed: -20}
      - {position: 7, M_Ed: -20}
      - {position: 8, M_Ed: -5}
      - {position: 12, M_Ed: 0}
  expect: {x_hogging_first: 4, x_hogging_last: 8}

plates behind a left cantilever run to the member's end:
  inputs: {has_stations: yes, points_left: yes, x_end: 5.95, l_member: 6}
  expect: {runs_to_member_end: yes, e_left: not_applicable}

plates behind a left cantilever end before it:
  inputs: {has_stations: yes, points_left: yes, x_end: 5.9495, l_member: 6}
  expect: {runs_to_member_end: no}

plates behind a left cantilever are verified from its tip:
  inputs: {region: cantilever, points_left: yes, x_first: 0, x_start: 0.5, x_end: 4, x_last: 6}
  expect: {reach_start: 0, reach_end: 4}

a span without plates lies within its stations:
  inputs: {region: span, plated: no, x_first: 0, edge_left: 0.1, edge_right: 5.8, x_last: 6}
  expect: {overrun: -100, ends_in_order: yes}

a span without plates and without length:
  inputs: {region: span, plated: no, edge_left: 3, edge_right: 3}
  expect: {ends_in_order: no}

the least hogging moment:
  inputs: {position: 4, M_worst_station: 0.5 Nmm}
  expect: {x_hogging: 4}

stations that end with the plates are not the member's end:
  inputs: {stations: [{position: 0}, {position: 4}], spans: [6], cantilever_left: 2, points_left: yes, x_end: 4}
  expect: {runs_to_member_end: no}

by the spans the member begins at zero:
  inputs: {stations: [{position: 0}, {position: 8}], spans: [6], points_left: no, x_start: 0.05}
  expect: {runs_to_member_end: yes}

stations that begin with the plates are not the member's end:
  inputs: {stations: [{position: 0.0505}, {position: 8}], spans: [6], points_left: no, x_start: 0.0505}
  expect: {runs_to_member_end: no}

plates over an inner support run on to a cantilever:
  inputs: {region: inner_support, spans: [4, 6], cantilever_left: 2, x_start: 1.98, x_end: 12, e_right: 1.2}
  expect: {starts_on_cantilever: yes, ends_on_cantilever: no, e: 1.2, plate_end_past_zero: pass}

plates that end over the outer supports lie on no cantilever:
  inputs: {region: inner_support, spans: [4, 6], cantilever_left: 2, cantilever_right: 1, x_start: 1.99, x_end: 12.01}
  expect: {starts_on_cantilever: no, ends_on_cantilever: no}

plates from cantilever to cantilever pass no zero:
  inputs: {region: inner_support, spans: [4, 6], cantilever_left: 2, cantilever_right: 1, x_start: 0, x_end: 12.02}
  expect: {plate_end_past_zero: not_applicable, plate_ends_compressed: not_applicable}

a plate end lies in the shifted tension zone of the next support:
  worked: Right of 6 m, M = -60 + 60 u - 10 u^2 is zero at u = 1.268 and 4.732; M(4.5 + 0.5) = -10
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    a_l: 500
    x_start: 3
    x_end: 10.5
    stations: &two_supports
      - {position: 0, M_Ed: 0, V: 50}
      - {position: 6, M_Ed: -60, V: -70}
      - {position: 6, M_Ed: -60, V: 60}
      - {position: 12, M_Ed: -60, V: -60}
  expect: {e_right: 2.732, plate_end_past_zero: pass, M_shifted_start: 0, M_shifted_end: 10,
           plate_ends_compressed: fail}

it ends before that zone:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, a_l: 500, x_start: 3, x_end: 10.2,
           stations: *two_supports}
  expect: {M_shifted_end: 0, plate_ends_compressed: pass}

the zero of the moment lies over a wide support:
  worked: At u left of the axis, M = -2 + 40 u - 10 u^2 is zero for u = 0.05064
  inputs: {region: cantilever, edge_left: 3.8, edge_right: 4.2, x_start: 2,
           stations: [{position: 0, M_Ed: -2, V: 40}, {position: 4, M_Ed: -2, V: -40}]}
  expect: {x_zero_left: 3.94936}

plates end on a short cantilever:
  inputs: {region: inner_support, spans: [4, 6], cantilever_right: 0.5 mm, x_end: 10.4}
  expect: {ends_on_cantilever: yes}

plates past the last axis lie on no cantilever where there is none:
  inputs: {region: inner_support, spans: [4, 6], x_end: 10.1}
  expect: {ends_on_cantilever: no}

a rounded moment at the plate end is no tension:
  inputs: {needs_overhang: yes, has_stations: yes, e: 1.2, M_max: 200, M_shifted_start: 0, M_shifted_end: 2}
  expect: {plate_ends_compressed: pass}

a little more is:
  inputs: {needs_overhang: yes, has_stations: yes, e: 1.2, M_max: 200, M_shifted_start: 2.02, M_shifted_end: 0}
  expect: {plate_ends_compressed: fail}
