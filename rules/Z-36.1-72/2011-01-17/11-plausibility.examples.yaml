# The span is 6 m under 20 kN/m, so M = 10 x (6 - x). Over the support at 6 m, M = 36 x - 8 x^2 on
# the left, and M = -72 + 84 u - 12 u^2 at u right of it. Half of each moment is permanent.

the stations of a span are plausible:
  worked: M(2.95) = 10 * 2.95 * 3.05
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.8
    stations: &span
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 40}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0}
  expect: {M_middle: 89.975, shear_fits_moments: yes, forces_plausible: yes}

the permanent loads have their own middle moment:
  worked: Chord 40 * 3.05/4 = 30.5; parabola 10 * 0.95 * 3.05/2 = 14.4875
  inputs: {region: span, edge_left: 0.1, edge_right: 5.8, stations: *span, permanent_only: yes}
  expect: {M_middle: 44.9875}

the stations over a support are plausible:
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    stations: &support
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: -36}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0}
  expect: {M_middle: 72, shear_fits_moments: yes, forces_plausible: yes}

permanent moments of the wrong sign:
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    permanent_only: yes
    stations:
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: -18}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: 36}
      - {position: 6, M_Ed: -72, V: 84, M_Gd: 36}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: -36}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0}
  expect: {M_middle: -36, forces_plausible: no}

no moment at all:
  inputs: {M_middle: 0, shear_fits_moments: yes}
  expect: {forces_plausible: no}

a very small moment:
  inputs: {M_middle: 0.5 Nmm, shear_fits_moments: yes}
  expect: {forces_plausible: yes}

the quarter points after a station:
  worked: The chord falls from 80 to 0; V falls from 20 to -60
  inputs: {x_here: 2, stations: *span}
  expect: {M_quarter: 60, M_three_quarters: 20, V_mean: 20, V_size: 40, shear_fits_here: yes}

the shear is held against all loads:
  inputs: {x_here: 2, permanent_only: yes, stations: *span}
  expect: {M_chord: 40, M_Ed_chord: 80, M_quarter: 60, M_three_quarters: 20}

a jump starts from its right value:
  worked: The chord rises from -72 to 72; (84 + 12)/2 = 48
  inputs: {x_here: 6, stations: *support}
  expect: {M_quarter: -36, M_three_quarters: 36, V_mean: 48, shear_fits_here: yes}

nothing follows the last station:
  inputs: {position: 12, stations: *support}
  expect: {shear_fits_station: yes}

the jump over a support is missing:
  worked: >-
    (60 - 12)/2 = 24 explains 24 * 3/2 = 36 of the change of 72; the margin is about 6
  inputs:
    region: inner_support
    edge_left: 5.8
    edge_right: 6.2
    x_here: 6
    stations: &no_jump
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0}
      - {position: 3, M_Ed: 36, V: -12, M_Gd: 18}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36}
      - {position: 9, M_Ed: 72, V: 12, M_Gd: 36}
      - {position: 12, M_Ed: 0, V: -60, M_Gd: 0}
  expect: {V_mean: 24, V_size: 36, shear_fits_here: no, shear_fits_moments: no,
           forces_plausible: no}

the stations before that jump still fit:
  worked: The change of 54 is 36 * 3/2
  inputs: {position: 3, stations: *no_jump}
  expect: {shear_fits_station: yes}

a rise at the edge of both margins:
  worked: 10 * 4/2 = 20, with a margin of 10 * (0.1 * 4 + 0.01)/2 + 0.01 * 100 + 0.05 = 3.1
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: 100, M_three_quarters: 123.1}
  expect: {shear_fits_here: yes}

a rise past both margins:
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: 100, M_three_quarters: 123.1005}
  expect: {shear_fits_here: no}

a hogging moment at the edge of both margins:
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: -100, M_three_quarters: -123.1}
  expect: {shear_fits_here: yes}

a hogging moment past both margins:
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: -100, M_three_quarters: -123.11}
  expect: {shear_fits_here: no}

the least rise that the shear allows:
  worked: 20 - 3.1 = 16.9
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: 100, M_three_quarters: 116.9}
  expect: {shear_fits_here: yes}

too little rise for the shear:
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 10, M_quarter: 100, M_three_quarters: 116.89}
  expect: {shear_fits_here: no}

shear that changes its sign widens the margin:
  worked: 20 + 30 * 0.41/2 + 1.05 = 27.2
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 30, M_quarter: 100, M_three_quarters: 127.2}
  expect: {shear_fits_here: yes}

a rise past that wider margin:
  inputs: {x_here: 1, x_next: 5, V_mean: 10, V_size: 30, M_quarter: 100, M_three_quarters: 127.21}
  expect: {shear_fits_here: no}

a constant moment needs no shear:
  inputs: {stations: [{position: 0, M_Ed: 50, V: 0}, {position: 2, M_Ed: 50, V: 0}]}
  expect: {shear_fits_moments: yes}

the shear was left at zero:
  inputs: {stations: [{position: 0, M_Ed: 0, V: 0}, {position: 3, M_Ed: 90, V: 0}]}
  expect: {shear_fits_moments: no}

the shear was given in MN:
  inputs: {stations: [{position: 0, M_Ed: 0, V: 0.06}, {position: 3, M_Ed: 90, V: 0}]}
  expect: {shear_fits_moments: no}

shear of the other sign fits too:
  inputs: {stations: [{position: 0, M_Ed: 0, V: -60}, {position: 3, M_Ed: 90, V: 0}]}
  expect: {shear_fits_moments: yes}

the shear was given without its sign:
  worked: The parabola of 90 would be lost; a mean of 60 does not fit a level chord
  inputs: {x_here: 0, stations: [{position: 0, M_Ed: 0, V: 60}, {position: 6, M_Ed: 0, V: 60}]}
  expect: {V_mean: 60, V_size: 60, shear_fits_moments: no}

the moments were given in MNm:
  inputs: {stations: [{position: 0, M_Ed: 0, V: 60}, {position: 3, M_Ed: 0.09, V: 0}]}
  expect: {shear_fits_moments: no}

all permanent load acts at bonding:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 90, M_chord: 30,
           M_0_chord: 30}
  expect: {loads_in_order: yes}

more than the permanent load acts at bonding:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 90, M_chord: 30,
           M_0_chord: 30.01}
  expect: {loads_in_order: no}

less hogging at bonding than for good:
  inputs: {region: inner_support, edge_left: 1, edge_right: 2, M_Ed_chord: -90, M_chord: -30,
           M_0_chord: -29.99}
  expect: {loads_in_order: yes}

more hogging at bonding than for good:
  inputs: {region: inner_support, edge_left: 1, edge_right: 2, M_Ed_chord: -90, M_chord: -30,
           M_0_chord: -30.01}
  expect: {loads_in_order: no}

both lesser moments have the wrong sign:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 90, M_chord: -10,
           M_0_chord: -20}
  expect: {loads_in_order: no}

a permanent moment that barely hogs in a span:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 90, M_chord: -0.5 Nmm,
           M_0_chord: -20}
  expect: {loads_in_order: no}

all chords are zero between two end supports:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 0, M_chord: 0, M_0_chord: 0}
  expect: {loads_in_order: yes}

a design chord of zero does not excuse the order:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: 0, M_chord: 0, M_0_chord: 5}
  expect: {loads_in_order: no}

a design chord that barely hogs excuses it:
  inputs: {region: span, edge_left: 1, edge_right: 2, M_Ed_chord: -0.5 Nmm, M_chord: 0,
           M_0_chord: 5}
  expect: {loads_in_order: yes}

the loads are compared midway between the edges:
  worked: At 3 m, 30 > 29.9; 2 cm to either side, 30 - 0.02 * 20 = 29.6 < 29.9
  inputs:
    region: span
    edge_left: 0.2
    edge_right: 5.8
    stations:
      - {position: 2, M_Ed: 80, M_Gd: 10, M_0: 29.9}
      - {position: 3, M_Ed: 90, M_Gd: 30, M_0: 29.9}
      - {position: 4, M_Ed: 80, M_Gd: 10, M_0: 29.9}
  expect: {loads_in_order: yes}

one arrangement has less than the load at bonding:
  inputs:
    region: span
    x_here: 3
    stations:
      - {arrangement: full, position: 0, M_Ed: 0, M_0: 0}
      - {arrangement: full, position: 3, M_Ed: 90, M_0: 30}
      - {arrangement: light, position: 0, M_Ed: 0, M_0: 0}
      - {arrangement: light, position: 3, M_Ed: 20, M_0: 30}
  expect: {loads_in_order_here: no}

the permanent moments were left at zero:
  inputs:
    region: span
    edge_left: 0.1
    edge_right: 5.9
    stations: &no_permanent
      - {position: 0, M_Ed: 0, V: 60, M_Gd: 0, M_0: 0}
      - {position: 2, M_Ed: 80, V: 20, M_Gd: 0, M_0: 20}
      - {position: 6, M_Ed: 0, V: -60, M_Gd: 0, M_0: 0}
  expect: {loads_in_order: no, forces_plausible: yes}

that stops only what needs the permanent loads:
  inputs: {region: span, edge_left: 0.1, edge_right: 5.9, stations: *no_permanent,
           permanent_only: yes}
  expect: {M_middle: 0, forces_plausible: no}

an end span with stations only on its supports:
  worked: The chords at 3 m are -36, -18 and -9; the parabola adds 16 * 9/2 = 72
  inputs:
    region: span
    edge_left: 0.2
    edge_right: 5.8
    permanent_only: yes
    stations:
      - {position: 0, M_Ed: 0, V: 36, M_Gd: 0, M_0: 0}
      - {position: 6, M_Ed: -72, V: -60, M_Gd: -36, M_0: -18}
  expect: {M_middle: 54, loads_in_order: yes, forces_plausible: yes}

the permanent loads lift a short span:
  worked: An arrangement hogs by 15 kNm, and 1.35 * 15 covers M_Gd
  inputs:
    region: span
    edge_left: 0
    edge_right: 4
    stations:
      - {arrangement: A, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: A, position: 4, M_Ed: 20, M_Gd: -40, M_0: -20}
      - {arrangement: B, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: B, position: 4, M_Ed: -30, M_Gd: -40, M_0: -20}
  expect: {span_is_lifted: yes, loads_in_order: yes}

a permanent moment that hogs more than any arrangement has a wrong sign:
  inputs:
    region: span
    edge_left: 0
    edge_right: 4
    stations:
      - {arrangement: A, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: A, position: 4, M_Ed: 20, M_Gd: -41, M_0: -20}
      - {arrangement: B, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: B, position: 4, M_Ed: -30, M_Gd: -41, M_0: -20}
  expect: {span_is_lifted: no, loads_in_order: no}

the arrangement that hogs most:
  worked: Halfway to -30 kNm
  inputs:
    region: span
    x_here: 2
    stations:
      - {arrangement: A, position: 0, M_Ed: 0}
      - {arrangement: A, position: 4, M_Ed: 20}
      - {arrangement: B, position: 0, M_Ed: 0}
      - {arrangement: B, position: 4, M_Ed: -30}
  expect: {M_chord_hogging: 15}

a span that is barely lifted:
  inputs: {region: span, M_line: -0.5 Nmm, M_any_hogging: 15}
  expect: {permanent_load_hogs: yes}

a permanent moment at the bound of what lifts a span:
  worked: 1.35 * 20
  inputs: {region: span, M_line: -27, M_any_hogging: 20}
  expect: {permanent_load_hogs: yes}

a permanent moment that hogs in one arrangement alone lifts no span:
  inputs:
    region: span
    edge_left: 0
    edge_right: 4
    stations:
      - {arrangement: A, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: A, position: 4, M_Ed: 20, M_Gd: 10, M_0: -20}
      - {arrangement: B, position: 0, M_Ed: 0, M_Gd: 0, M_0: 0}
      - {arrangement: B, position: 4, M_Ed: -30, M_Gd: -40, M_0: -20}
  expect: {span_is_lifted: no}
