# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Over the support at 6 m, M = 36 x - 8 x^2 on
# the left, and M = -72 + 84 u - 12 u^2 at u right of it. Half of each moment is permanent, and a
# quarter acts at bonding. Plate stresses come from a separate script that integrates the section
# numerically.

the mean lever arm:
  worked: 0.85 * (505 * 210 + 450 * 300) / (210 + 300), with stiffnesses in MN
  inputs: {d_L: 505, d_m: 450, A_L: 10, A_s: 15}
  expect: {z_m: 401.75, a_1: 401.75}

Gl. (16) governs the shift of a beam:
  worked: 380/2 * 1.2 = 228
  inputs: {member: beam, z_m: 400, z_s: 380, cot_theta: 1.2}
  expect: {a_l_links: 228, a_l_slab: not_applicable, a_l: 400}

flat struts govern the shift:
  worked: 380/2 * 3 = 570
  inputs: {member: t_beam, z_m: 400, z_s: 380, cot_theta: 3}
  expect: {a_l: 570}

the depth governs the shift of a slab:
  inputs: {member: slab, z_m: 140, d_m: 155}
  expect: {a_l_links: not_applicable, a_l_slab: 155, a_l: 155}

the line shifts towards the larger moment:
  worked: M(0.5) and M(1.5)
  inputs:
    region: span
    layout_in_order: yes
    forces_plausible: yes
    M_max: 90
    x_M_max: 3
    a_l: 500
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 0.6}
    x_here: 1
  expect: {M_before: 27.5, M_after: 67.5, M_within: 0, M_shifted: 67.5}

the shift stops at the first station:
  worked: M(0) and M(0.7)
  inputs: {region: span, layout_in_order: yes, forces_plausible: yes, a_l: 500, stations: *span,
           M_max: 90, x_M_max: 3, x_here: 0.2}
  expect: {M_before: 0, M_shifted: 37.1}

the shift stops at the last station:
  worked: M(6) and M(5.3)
  inputs: {region: span, layout_in_order: yes, forces_plausible: yes, a_l: 500, stations: *span,
           M_max: 90, x_M_max: 3, x_here: 5.8}
  expect: {M_after: 0, M_shifted: 37.1}

a peak between two stations is kept:
  worked: M(2.25), M(3.25) and M(3), where no station lies
  inputs: {region: span, edge_left: 0.1, x_start: 0.15, x_end: 5.75, edge_right: 5.8, a_l: 500,
           stations: *span, x_here: 2.75}
  expect: {M_before: 84.375, M_after: 89.375, M_within: 0, M_peak_within: 90, M_shifted: 90}

the peak exactly one shift away:
  inputs: {M_max: 90, x_M_max: 3, a_l: 500, x_here: 3.5}
  expect: {M_peak_within: 90}

the peak more than one shift to the left:
  inputs: {M_max: 90, x_M_max: 3, a_l: 500, x_here: 3.5001}
  expect: {M_peak_within: 0}

the peak more than one shift to the right:
  inputs: {M_max: 90, x_M_max: 3, a_l: 500, x_here: 2.4999}
  expect: {M_peak_within: 0}

a lesser peak on a station is kept:
  inputs: {layout_in_order: yes, forces_plausible: yes, M_before: 40, M_after: 45, M_within: 50,
           M_peak_within: 0}
  expect: {M_shifted: 50}

the peak over the support is kept:
  worked: M(5.75), M(6.75) and M(6)
  inputs:
    region: inner_support
    layout_in_order: yes
    forces_plausible: yes
    M_max: 72
    x_M_max: 6
    a_l: 500
    stations: &support
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
    x_here: 6.25
  expect: {M_before: 57.5, M_after: 15.75, M_within: 72, M_shifted: 72}

a station exactly one shift away:
  inputs: {region: inner_support, layout_in_order: yes, forces_plausible: yes, a_l: 500,
           stations: *support, x_here: 6.5}
  expect: {M_within: 72}

a station more than one shift away:
  worked: M(6.25)
  inputs: {region: inner_support, layout_in_order: yes, forces_plausible: yes, a_l: 500,
           stations: *support, M_max: 72, x_M_max: 6, x_here: 6.75}
  expect: {M_within: 0, M_shifted: 51.75}

no tension where the top is compressed:
  inputs: {layout_in_order: yes, forces_plausible: yes, M_before: -20, M_after: -30, M_within: -36,
           M_peak_within: 0}
  expect: {M_shifted: 0}

no line with the wrong signs:
  inputs: {layout_in_order: yes, forces_plausible: no, M_before: 1, M_after: 2, M_within: 0,
           M_peak_within: 0}
  expect: {M_shifted: undefined}

no line with the wrong layout:
  inputs: {layout_in_order: no, forces_plausible: yes, M_before: 1, M_after: 2, M_within: 0,
           M_peak_within: 0}
  expect: {M_shifted: undefined}

the plate force where bars are curtailed:
  worked: >-
    M(1.5) = 67.5 and M_0 = 12.5 on 75 % of the bars; the stress by numerical integration,
    times 100 * 5 mm2
  inputs: {member: beam, concrete: C25/30, f_cm: 33, h: 500, b_w: 300,
           bars: [{n: 2, d_s: 14, d: 450}], f_yk: 500, steel: S355J2, n_L: 1, b_L: 100, t_L: 5,
           region: span, layout_in_order: yes, forces_plausible: yes, a_l: 500, stations: *span,
           M_max: 90, x_M_max: 3, bars_curtailed: yes, x_here: 1, edge_left: 0.1, edge_right: 5.9}
  expect: {sigma_L_here: 184.377, F_L_here: 92.1883}

the greater of two stations within the shift:
  inputs:
    region: span
    x_here: 2
    a_l: 500
    stations:
      - {position: 1.4, M_Ed: 90}
      - {position: 1.8, M_Ed: 40}
      - {position: 2.2, M_Ed: 70}
      - {position: 2.6, M_Ed: 95}
  expect: {M_within: 70}

the summit of an arrangement lies beyond the shift:
  inputs: {several_arrangements: yes, region: span, x_peak_own: 3, x_here: 2, a_l: 500}
  expect: {M_peak_within: 0}

over a support the arrangements have no summits between stations:
  inputs: {several_arrangements: yes, region: inner_support}
  expect: {M_peak_within: 0}
