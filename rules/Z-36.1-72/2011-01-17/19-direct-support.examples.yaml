# Unless said otherwise, the span is 6 m under 20 kN/m, so V = 60 - 20 x.

an indirect support keeps the shear at its edge:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75, edge_right: 5.8, d_m: 400,
           l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 60}, {position: 6, M_Ed: 0, V: -60}]}
  expect: {V_Ed: 58, V_Ed_red: 58, V_Ed_E: 58}

a direct support lowers it:
  worked: V(0.5) and V(5.4); at the points E, V(0.7) and V(5.2)
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 60},
           {position: 6, M_Ed: 0, V: -60}]}
  expect: {V_Ed: 58, V_side_left: 50, V_side_right: 48, V_Ed_red: 50, V_Ed_E: 46, l_to_E: 600}

a lower typed shear is not lowered again:
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 60},
           {position: 6, M_Ed: 0, V: -60}], V_Ed: 45}
  expect: {V_Ed_red: 45}

a higher typed shear keeps its excess:
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 60},
           {position: 6, M_Ed: 0, V: -60}], V_Ed: 68}
  expect: {V_Ed_red: 60}

without stations the typed shear counts:
  inputs: {direct_support: yes, V_Ed: 68}
  expect: {V_Ed_red: 68, V_Ed_E: 68}

a point load before the section stays:
  worked: With 60 kN at 0.3 m, 117 - 20 * 0.5; on the right, 63 - 20 * 0.6
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 117},
           {position: 0.3, M_Ed: 34.2, V: 111}, {position: 0.3, M_Ed: 34.2, V: 51}, {position: 6,
           M_Ed: 0, V: -63}]}
  expect: {V_Ed: 115, V_section: 51, V_Ed_red: 107}

a greater shear further in counts:
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, V: 10}, {position: 2,
           V: 10}, {position: 3, V: 80}, {position: 4, V: -10}, {position: 6, V: -10}]}
  expect: {V_direct: 80}

top plates take it at d on both sides:
  worked: 60 - 16 * 0.6 and 84 - 24 * 0.6; at both plate ends V is 12
  inputs: {direct_support: yes, region: inner_support, x_start: 3, edge_left: 5.8, edge_right: 6.2,
           x_end: 9, d_m: 400, stations: [{position: 0, M_Ed: 0, V: 36}, {position: 6, M_Ed: -72,
           V: -60}, {position: 6, M_Ed: -72, V: 84}, {position: 12, M_Ed: 0, V: -60}]}
  expect: {V_side_left: 50.4, V_past_sections: 12, V_Ed_red: 69.6, V_Ed_E: 69.6}

the inner support of a span has no point E:
  worked: 60 - 16 * 0.6
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, l_t_used: 550, stations: [{position: 0, M_Ed: 0, V: 36},
           {position: 6, M_Ed: -72, V: -60}]}
  expect: {at_end_support: no, V_Ed_E: 50.4}

an edge near the last station is an end support:
  inputs: {region: span, M_edge: 0, edge_right: 5.5, x_last: 6}
  expect: {at_end_support: yes}

an edge far from it is not:
  inputs: {region: span, M_edge: 5, edge_right: 5.499, x_last: 6}
  expect: {at_end_support: no}

the distributed load up to the section:
  worked: 101 - 10 * 100/10
  inputs: {V_section: 0, V_off_edge: 101, V_beside_edge: 91, l_section: 101, w_even: 2000}
  expect: {V_side_right: 1}

each end has its own point E:
  inputs: {for_plates: yes, at_end_support: yes, edge_left: 1, x_E_left: 1.4, edge_right: 5,
           x_E_right: 4.3}
  expect: {l_section: 700, l_section_left: 400}

a station on the left section of a span:
  inputs: {region: span, edge_left: 1, edge_right: 5, d_m: 500, position: 1.5}
  expect: {past_sections: no}

a station on the right section of a span:
  inputs: {region: span, edge_left: 1, edge_right: 5, d_m: 500, position: 4.5}
  expect: {past_sections: no}

a station on the left section of top plates:
  inputs: {region: cantilever, edge_left: 1, edge_right: 5, d_m: 500, position: 0.5}
  expect: {past_sections: no}

a station on the right section of top plates:
  inputs: {region: cantilever, edge_left: 1, edge_right: 5, d_m: 500, position: 5.5}
  expect: {past_sections: no}

no station lies past the sections:
  inputs: {region: span, edge_left: 1, edge_right: 5, d_m: 500, stations: [{position: 0, V: 60},
           {position: 6, V: -60}]}
  expect: {V_past_sections: 0}

a typed shear between both:
  inputs: {direct_support: yes, has_stations: yes, V_max: 3 N, V_direct: 1 N, V_Ed: 2 N}
  expect: {V_Ed_red: 1 N}

a hogging edge is no end support:
  inputs: {region: span, M_edge: -0.5 Nmm, edge_right: 5.9, x_last: 6}
  expect: {at_end_support: no}

a short load at the edge does not take a point load with it:
  worked: 100 kN/m more on the first 0.2 m, and 60 kN at 0.3 m; V(0.1) = 125, less 20 * 0.4
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, on_the_right: no, stations: [{position: 0, V: 137},
           {position: 0.2, V: 113}, {position: 0.3, V: 111}, {position: 0.3, V: 51}, {position: 6, V: -63}]}
  expect: {x_section: 0.5, x_piece_first: 0, w_even: 20, V_drop_even: 7.98, V_section: 47,
           V_side_right: 116.9, V_before_section: not_applicable}

a point load just off the edge is no distributed load:
  worked: 3 kN at 5.795 m and 60 kN at 5.6 m; V(5.799) = -121.98, less 20 * 0.399
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, stations: [{position: 0, V: 57}, {position: 5.6, V: -55},
           {position: 5.6, V: -115}, {position: 5.795, V: -118.9}, {position: 5.795, V: -121.9},
           {position: 6, V: -126}]}
  expect: {x_section: 5.4, w_even: 20, V_side_right: 114}

an envelope keeps the shear before a point load:
  worked: 60 kN at 0.3 m, after a station without a load
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, on_the_right: no, falls_evenly: yes, stations: [
           {position: 0, V_Ed_max: 117, V_Ed_min: 50}, {position: 0.2, V_Ed_max: 113, V_Ed_min: 48},
           {position: 0.3, V_Ed_max: 111, V_Ed_min: 47}, {position: 0.3, V_Ed_max: 51, V_Ed_min: 27},
           {position: 6, V_Ed_max: -30, V_Ed_min: -63}]}
  expect: {V_before_section: 111, V_side_right: 111}

an envelope without a point load is lowered:
  worked: V(0.5)
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, on_the_right: no, falls_evenly: yes, stations: [
           {position: 0, V_Ed_max: 60, V_Ed_min: 30}, {position: 0.2, V_Ed_max: 56, V_Ed_min: 28},
           {position: 3, V_Ed_max: 0, V_Ed_min: 0}, {position: 6, V_Ed_max: -30, V_Ed_min: -60}]}
  expect: {V_before_section: 0, V_side_right: 50}

among rows of V each station may carry a load:
  inputs: {envelope: yes, position: 1}
  expect: {may_be_loaded: yes}

a jump of one per cent is rounding:
  inputs: {envelope: no, position: 1, V_high_before: 100, V_high_station: 99, V_envelope_before: 100,
           V_low_before: 40, V_low_station: 40}
  expect: {may_be_loaded: no}

a greater jump is a point load:
  inputs: {envelope: no, position: 1, V_high_before: 100, V_high_station: 98.99, V_envelope_before: 100,
           V_low_before: 40, V_low_station: 40}
  expect: {may_be_loaded: yes}

no load lies beyond the last station:
  inputs: {x_here: 6, x_next: 6}
  expect: {w_piece: not_applicable}

the first millimetre lies before the shear at the edge:
  worked: 1000 kN/m on 2 mm
  inputs: {w_even: 1000, l_section: 3 mm}
  expect: {V_drop_even: 2}

an envelope has no station before the section:
  inputs: {direct_support: yes, region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75,
           edge_right: 5.8, d_m: 400, on_the_right: no, stations: [
           {position: 0, V_Ed_max: 60, V_Ed_min: 30}, {position: 3, V_Ed_max: 0, V_Ed_min: 0},
           {position: 6, V_Ed_max: -30, V_Ed_min: -60}]}
  expect: {V_before_section: 0}

a variable point load shows in the least shear alone:
  inputs: {envelope: no, position: 4.7, V_high_before: -44, V_high_station: -44, V_envelope_before: 190,
           V_low_before: -190, V_low_station: -85}
  expect: {may_be_loaded: yes}
