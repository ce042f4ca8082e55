a scaled line is no other arrangement:
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    stations:
      - {arrangement: A, position: 3, M_Ed: 45, V: -15}
      - {arrangement: A, position: 6, M_Ed: -90, V: -75}
      - {arrangement: B, position: 3, M_Ed: 22.5, V: -7.5}
      - {arrangement: B, position: 6, M_Ed: -45, V: -37.5}
  expect: {several_arrangements: yes, shapes_differ: no, single_arrangement: open}

a load on the other span alone is one:
  worked: At 3 m the shares are -45/90 and -11.25/67.5
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    stations:
      - {arrangement: A, position: 3, M_Ed: 45, V: -15}
      - {arrangement: A, position: 6, M_Ed: -90, V: -75}
      - {arrangement: B, position: 3, M_Ed: 11.25, V: -11.25}
      - {arrangement: B, position: 6, M_Ed: -67.5, V: -41.25}
  expect: {shapes_differ: yes, single_arrangement: not_applicable}

an envelope of scaled lines is a single arrangement:
  worked: The lesser line is 0.4 of the greater, but for 2 kNm at 3 m
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, M_middle: 100, stations: [
           {position: 3, M_Ed_max: 45, M_Ed_min: 16}, {position: 5, M_Ed_max: -10, M_Ed_min: -25},
           {position: 6, M_Ed_max: -40, M_Ed_min: -100}]}
  expect: {scale_at_support: 0.4, single_arrangement: open}

an envelope whose lines differ in shape is not:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, M_middle: 100, stations: [
           {position: 3, M_Ed_max: 45, M_Ed_min: 15.98}, {position: 6, M_Ed_max: -40, M_Ed_min: -100}]}
  expect: {single_arrangement: not_applicable}

an arrangement without a moment over the support still has a scale:
  inputs: {x_middle: 6, M_chord: 0, M_middle: 200}
  expect: {M_own_support: 2}
