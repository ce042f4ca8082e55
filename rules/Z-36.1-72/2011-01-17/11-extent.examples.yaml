# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Over the support at 6 m, M = 36 x - 8 x^2 on
# the left, and M = -72 + 84 u - 12 u^2 at u right of it.

the peak lies between two stations:
  worked: M(3) = 90; M(2.95) = 89.975; V = 60 - 20 x at both edges
  inputs:
    region: span
    edge_left: 0.1
    x_start: 0.15
    x_end: 5.75
    edge_right: 5.8
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 0.6}
  expect: {reach_start: 0.1, reach_end: 5.8, M_middle: 89.975, forces_plausible: yes, M_max: 90,
           x_M_max: 3, V_left: 58, V_right: 56, V_stations: 58}

the summit after a station:
  worked: Rise 20 * 4^2/8 = 40; the shear is zero at 3
  inputs: {region: span, x_here: 2, stations: *span}
  expect: {x_next: 6, M_next: 0, M_rise: 40, x_summit: 3}

a moment that rises up to the next station:
  inputs: {region: span, x_here: 0, stations: *span}
  expect: {x_next: 2, M_next: 80, M_rise: 10, x_summit: 2}

the rise does not depend on the sign of the shear:
  inputs: {x_here: 1, x_next: 3, M_parabola: -10}
  expect: {M_rise: 10}

a summit just after the station:
  worked: 1 + 2 * (0.5 - 39.8/80)
  inputs: {region: span, x_here: 1, x_next: 3, M_rise: 10, M_here: 100, M_next: 60.2}
  expect: {x_summit: 1.005}

a summit just before the next station:
  worked: 1 + 2 * (0.5 + 39.8/80)
  inputs: {region: span, x_here: 1, x_next: 3, M_rise: 10, M_here: 60.2, M_next: 100}
  expect: {x_summit: 2.995}

a moment that only falls:
  inputs: {region: span, x_here: 1, x_next: 3, M_rise: 10, M_here: 100, M_next: 59.8}
  expect: {x_summit: 1}

a moment that only rises:
  inputs: {region: span, x_here: 1, x_next: 3, M_rise: 10, M_here: 59.8, M_next: 100}
  expect: {x_summit: 3}

a constant moment has no summit:
  inputs: {region: span, x_here: 1, x_next: 3, M_rise: 0, M_here: 50, M_next: 50}
  expect: {x_summit: 1}

hogging peaks at a station:
  inputs: {region: inner_support, x_here: 1, x_next: 3, M_rise: 10, M_here: 10, M_next: 100}
  expect: {x_summit: 1}

a peak outside the stretch counts at its end:
  worked: M(2.5) = 87.5
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 2.45, edge_right: 2.5,
           stations: *span}
  expect: {M_max: 87.5, x_M_max: 2.5}

the greatest forces over a support:
  worked: At the edges, 60 - 16 * 0.2 and 84 - 24 * 0.2
  inputs:
    region: inner_support
    x_start: 2.5
    edge_left: 5.8
    edge_right: 6.2
    x_end: 9
    stations: &support
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {reach_start: 2.5, reach_end: 9, M_middle: 72, M_max: 72, x_M_max: 6, V_left: 56.8,
           V_right: 79.2, V_stations: 56.8}

a knife edge takes the whole shear:
  inputs: {region: inner_support, x_start: 2.5, edge_left: 6, edge_right: 6, x_end: 9,
           stations: *support}
  expect: {V_left: 84, V_right: 84}

sagging moments under top plates:
  inputs: {region: inner_support, x_start: 1, edge_left: 2.8, edge_right: 3.2, x_end: 5,
           stations: *span}
  expect: {forces_plausible: no, M_max: undefined}

soffit plates from axis to axis:
  inputs: {region: span, x_first: 0, edge_left: 0, x_start: 0, x_end: 6, edge_right: 6, x_last: 6}
  expect: {layout_in_order: yes}

a left edge before the first station:
  inputs: {region: span, x_first: 0, edge_left: -0.1, x_start: 1, x_end: 5, edge_right: 6,
           x_last: 6}
  expect: {layout_in_order: no}

soffit plates run into the left support:
  inputs: {region: span, x_first: 0, edge_left: 0.2, x_start: 0.1, x_end: 5, edge_right: 6,
           x_last: 6}
  expect: {layout_in_order: no}

soffit plates without length:
  inputs: {region: span, x_first: 0, edge_left: 0, x_start: 3, x_end: 3, edge_right: 6, x_last: 6}
  expect: {layout_in_order: no}

soffit plates run into the right support:
  inputs: {region: span, x_first: 0, edge_left: 0, x_start: 1, x_end: 5.9, edge_right: 5.8,
           x_last: 6}
  expect: {layout_in_order: no}

a right edge after the last station:
  inputs: {region: span, x_first: 0, edge_left: 0, x_start: 1, x_end: 5, edge_right: 6.1, x_last: 6}
  expect: {layout_in_order: no}

top plates over all stations:
  inputs: {region: inner_support, x_first: 0, x_start: 0, edge_left: 3, edge_right: 3, x_end: 6,
           x_last: 6}
  expect: {layout_in_order: yes}

top plates begin before the first station:
  inputs: {region: inner_support, x_first: 0, x_start: -0.1, edge_left: 3, edge_right: 3, x_end: 6,
           x_last: 6}
  expect: {layout_in_order: no}

top plates begin at the support:
  inputs: {region: inner_support, x_first: 0, x_start: 3, edge_left: 3, edge_right: 3.2, x_end: 6,
           x_last: 6}
  expect: {layout_in_order: no}

support edges in the wrong order:
  inputs: {region: inner_support, x_first: 0, x_start: 0, edge_left: 3.2, edge_right: 3, x_end: 6,
           x_last: 6}
  expect: {layout_in_order: no}

top plates end at the support:
  inputs: {region: cantilever, x_first: 0, x_start: 0, edge_left: 3, edge_right: 3.2, x_end: 3.2,
           x_last: 6}
  expect: {layout_in_order: no}

top plates end after the last station:
  inputs: {region: cantilever, x_first: 0, x_start: 0, edge_left: 3, edge_right: 3.2, x_end: 6.1,
           x_last: 6}
  expect: {layout_in_order: no}

no stretch without a layout:
  inputs: {layout_in_order: no, x_here: 1, reach_start: 0, reach_end: 6}
  expect: {x_nearest: undefined}

within a support the shear of its edge counts:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 6.1, x_nearest: 6.1}
  expect: {x_shear: 5.8}

no shear at a support edge without a layout:
  inputs: {region: inner_support, layout_in_order: no, edge_left: 5.8, edge_right: 6.2, x_here: 5.8}
  expect: {x_shear: undefined}

in a span the shear counts where it acts:
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75, edge_right: 5.8, x_here: 2,
           stations: *span}
  expect: {x_shear: 2, V_counted: 20}

no greatest shear without the jump:
  inputs: {shear_fits_moments: no, V_left: 50, V_right: 40, V_stations: 30}
  expect: {V_max: undefined, V_Ed: undefined}

no greatest moment without the jump:
  inputs: {shear_fits_moments: no, M_middle: 90, M_peak_max: 90}
  expect: {M_max: undefined}

a cantilever is verified up to its tip:
  inputs: {region: cantilever, x_start: 2, x_end: 6, x_first: 0, x_last: 7}
  expect: {reach_start: 2, reach_end: 7}

the stretch stays within rounded stations:
  inputs: {region: span, edge_left: 0.125, edge_right: 4.125, x_first: 0.13, x_last: 4.12}
  expect: {reach_start: 0.13, reach_end: 4.12}

so does that of top plates:
  inputs: {region: inner_support, x_start: 0.125, x_end: 4.125, x_first: 0.13, x_last: 4.12}
  expect: {reach_start: 0.13, reach_end: 4.12}

an overrun that rounding explains:
  inputs: {ends_in_order: yes, overrun: 10}
  expect: {layout_in_order: yes}

a part that never has a moment of its own sign:
  inputs: {forces_plausible: yes, M_peak_max: -5}
  expect: {M_max: 0}

near the next support the shear belongs to the span:
  inputs: {spans: [3, 7], support_widths: [300], support_no: 2, plated: no, curtailed: yes, x_here: 0.05,
           stations: [{position: 0}, {position: 10}]}
  expect: {x_nearest: 0.05, x_shear: 1.5}
