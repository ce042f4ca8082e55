# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Over the support at 6 m, M = 36 x - 8 x^2 on
# the left, and M = -72 + 84 u - 12 u^2 at u right of it. Half of each moment is permanent, and a
# quarter acts at bonding.

between two stations of a span:
  worked: Chord 80 * 3/4 = 60; parabola 20 * 1 * 3/2 = 30; a quarter at bonding; share 1 - 0.4/4
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    bars_curtailed: yes
    x_here: 3
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0, bar_share: 0.5}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40, M_0: 20, bar_share: 1}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0, bar_share: 0.6}
  expect: {x_first: 0, x_last: 6, sense: 1, M_chord: 60, M_parabola: 30, M_here: 90, M_0_here: 22.5,
           V_here: 0, share_here: 0.9}

on a station, with no bars curtailed:
  inputs: {region: span, bars_curtailed: no, x_here: 2, stations: *span}
  expect: {M_here: 80, V_here: 20, share_here: 1}

permanent loads in a span:
  worked: Chord 40 * 3/4, and the parabola 10 * 1 * 3/2
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, permanent_only: yes, x_here: 3, stations: *span}
  expect: {M_chord: 30, M_here: 45}

beyond the last station:
  inputs: {region: span, x_here: 6.1, stations: *span}
  expect: {M_here: undefined, V_here: undefined}

the sign convention of the shear does not matter:
  inputs:
    region: span
    x_here: 2
    stations:
      - {position: 0, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
      - {position: 6, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0}
  expect: {M_here: 80}

hogging beside a support:
  worked: Chord 36 - 108 * 2.5/3 = -54; parabola 16 * 2.5 * 0.5/2 = 10; a quarter of 44 at bonding
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    x_here: 5.5
    stations: &support
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18, M_0: 9}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36, M_0: -18}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36, M_0: 18}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {sense: -1, M_chord: -54, M_parabola: 10, M_here: 44, M_0_here: 11, V_here: -52}

hogging with the other sign of the shear:
  inputs: {region: inner_support, M_chord: -54, M_parabola: -10}
  expect: {M_here: 44}

permanent loads beside a support:
  worked: Half of 44
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, permanent_only: yes, x_here: 5.5,
           stations: *support}
  expect: {M_here: 22}

sagging at bonding does not stretch the top:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 3, stations: *support}
  expect: {M_here: -36, M_0_here: 0}

the moment at bonding sags where its chord still hogs:
  worked: M(4.4) = 3.52 sags; the chord of M_0 is 9 - 27 * 1.4/3 = -3.6
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 4.4, stations: *support}
  expect: {M_0_chord: -3.6, M_0_here: 0}

the moment at bonding is the same for the permanent loads:
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, x_here: 5.5, stations: *support,
           permanent_only: yes}
  expect: {M_0_here: 11}

the share at bonding is read on the axis of the support:
  worked: 18/72 at 6 m, with the whole design moment even where the permanent one is asked for
  inputs: {region: inner_support, edge_left: 5.8, edge_right: 6.2, stations: *support, permanent_only: yes}
  expect: {bonding_share: 0.25}

the share at bonding is at most one:
  inputs: {edge_left: 5.8, edge_right: 6.2, M_0_chord: -73, M_chord: -72}
  expect: {bonding_share: 1}

hogging at bonding does not stretch the soffit:
  inputs: {region: span, M_0_chord: -5, M_0_sag: 4}
  expect: {M_0_here: 0}

at a jump the larger shear counts:
  inputs: {region: inner_support, x_here: 6, stations: *support}
  expect: {M_here: 72, V_here: 84}

where bars end the smaller share counts:
  inputs: {bars_curtailed: yes, x_here: 1, stations: [{position: 0, bar_share: 0.5},
           {position: 1, bar_share: 0.5}, {position: 1, bar_share: 1}, {position: 2, bar_share: 1}]}
  expect: {share_here: 0.5}

a share below one counts although the switch says no:
  inputs: {bars_curtailed: no, x_here: 1, stations: [{position: 0, bar_share: 0.5}, {position: 2,
           bar_share: 1}]}
  expect: {curtailed: yes, share_here: 0.75}

full shares are no curtailment:
  inputs: {bars_curtailed: no, stations: [{position: 0, bar_share: 1}, {position: 2}]}
  expect: {curtailed: no}

nearly all bars are a curtailment:
  inputs: {bars_curtailed: no, stations: [{position: 0, bar_share: 0.99}, {position: 2}]}
  expect: {curtailed: yes}

the worst of two arrangements counts at each place:
  worked: 20 and 30 kN/m on 6 m. M(2) = 4 w and V(2) = w; M(2.5) = 4.375 w; at the edge V = 2.9 w
  inputs:
    region: span
    edge_left: 0.1
    x_start: 0.2
    x_end: 5.8
    edge_right: 5.9
    a_l: 500
    d_m: 500
    x_here: 2
    bars_curtailed: yes
    stations: &two
      - {arrangement: A, position: 0, M_Ed: 0, V: 60, M_0: 0, bar_share: 1}
      - {arrangement: A, position: 2, M_Ed: 80, V: 20, M_0: 20, bar_share: 0.8}
      - {arrangement: A, position: 6, M_Ed: 0, V: -60, M_0: 0, bar_share: 1}
      - {arrangement: B, position: 0, M_Ed: 0, V: 90, M_0: 0, bar_share: 1}
      - {arrangement: B, position: 2, M_Ed: 120, V: 30, M_0: 24, bar_share: 0.9}
      - {arrangement: B, position: 6, M_Ed: 0, V: -90, M_0: 0, bar_share: 1}
  expect: {n_arrangements: 2, several_arrangements: yes, M_here: 120, M_0_here: 20, share_here: 0.8,
           V_counted: 30, M_shifted: 131.25, V_side_right: 72, single_arrangement: not_applicable}

a chosen arrangement has its own summit:
  inputs: {region: span, edge_left: 0.1, x_start: 0.2, x_end: 5.8, edge_right: 5.9, a_l: 500, x_here: 2.5,
           arrangement: A, stations: *two}
  expect: {M_here: 87.5, M_peak_own: 90, x_peak_own: 3, M_peak_within: 90}

top plates under one arrangement:
  inputs: {region: inner_support, stations: *support}
  expect: {several_arrangements: no, single_arrangement: open}

a list of shares beside the stations:
  inputs: {x_here: 1, bar_shares: [{x_share: 0, bar_share: 0.4}, {x_share: 2, bar_share: 1}],
           stations: [{position: 0, bar_share: 0.8}, {position: 2, bar_share: 1}]}
  expect: {curtailed: yes, share_ended_stations: 0.1, share_here: 0.7}
