# M_Gd and M_0 between two stations: the chord, and a parabola of the load that they belong to.
# From loads it is exact. Typed stations give it where the load is even, and else only bounds.
knows_span:
  title: {en: The next supports are known, de: Die nächsten Auflager sind bekannt}
  clause: 3.1.1.5
  condition: region == 'span' or given(span) or has_spans

is_inner:
  title: {en: The station lies within a plated span, de: Die Stelle liegt im Innern eines verstärkten Feldes}
  clause: 3.1.1.5
  condition: >-
    between_supports if knows_span
    else x_first < position < x_last and abs(position - x_middle) > (edge_right - edge_left)/2 + x_rounding

V_before_middle:
  title: {en: Shear halfway to the station on the left, de: Querkraft auf halbem Weg zur Stelle links}
  clause: 3.1.1.5
  unit: kN
  with: {x_here: (x_previous + x_here) / 2}
  formula: V_here

V_after_middle:
  title: {en: Shear halfway to the station on the right, de: Querkraft auf halbem Weg zur Stelle rechts}
  clause: 3.1.1.5
  unit: kN
  with: {x_here: (x_here + x_next) / 2}
  formula: V_here

V_straight:
  title: {en: Shear on the line between both, de: Querkraft auf der Geraden zwischen beiden}
  clause: 3.1.1.5
  unit: kN
  formula: V_before_middle + (V_after_middle - V_before_middle) * (x_here - x_previous) / (x_next - x_previous)

even_at_station:
  title: {en: The load runs evenly past the station, de: Die Last läuft gleichmäßig an der Stelle vorbei}
  clause: 3.1.1.5
  applies: is_inner
  with: {x_here: position}
  condition: max(abs(V - V_straight), V_jump) <= 0.02 * abs(V_after_middle - V_before_middle) + 0.1*kN

even_at_stations:
  title: {en: It does so at each of them, de: Das gilt an jeder von ihnen}
  clause: 3.1.1.5
  over: stations
  combine: all
  condition: even_at_station

x_inner_first:
  title: {en: First station between supports, de: Erste Stelle zwischen Auflagern}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  formula: position if is_inner else x_last

x_inner_last:
  title: {en: Last station between supports, de: Letzte Stelle zwischen Auflagern}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: max
  formula: position if is_inner else x_first

has_inner_stations:
  title: {en: Each plated span has a station within it, de: Jedes verstärkte Feld hat eine Stelle im Innern}
  clause: 3.1.1.5
  condition: x_inner_first <= x_inner_last if region == 'span' else x_inner_first < x_middle < x_inner_last

evenly_loaded:
  title: {en: The plated spans are loaded evenly, de: Die verstärkten Felder sind gleichmäßig belastet}
  clause: 3.1.1.5
  basis: interpreted
  reason:
    en: Where the design load is even over a whole span, the permanent load and that at bonding are taken to be so too.
    de: Ist die Bemessungslast in einem ganzen Feld gleichmäßig, gilt das auch für die ständige Last und die beim Kleben.
  condition: not is_envelope and has_inner_stations and even_at_stations

loads_bounded:
  title: {en: The kinks at the stations bound the loads between, de: Die Knicke an den Stellen begrenzen die Lasten dazwischen}
  clause: 3.1.1.5
  condition: evenly_loaded or (knows_span and has_inner_stations)

is_sparse:
  title: {en: The stations leave M_Gd and M_0 open between them, de: Die Stellen lassen M_Gd und M_0 dazwischen offen}
  clause: 3.1.1.5
  condition: given(stations) and not is_envelope and not evenly_loaded

sparse_bounds:
  title: {en: They are read on the safe side, de: Sie werden auf der sicheren Seite gelesen}
  clause: 3.1.1.5
  cautious:
    en: >-
      There are too few stations to tell M_0 and M_Gd between them. Some checks fail with the worst
      that they allow, and pass with the best. Add stations at the greatest moment and near the points
      E and the cracks, or give the loads.
    de: >-
      Die Stellen sind zu wenige, um M_0 und M_Gd dazwischen zu kennen. Einige Nachweise sind im
      ungünstigsten Fall nicht erfüllt, im günstigsten schon. Ergänzen Sie Stellen beim größten Moment
      und nahe den Punkten E und den Rissen, oder geben Sie die Lasten an.
  condition: is_sparse

by_bounds:
  title: {en: Bounds on the safe side count, de: Es zählen Schranken auf der sicheren Seite}
  clause: 3.1.1.5
  condition: sparse_bounds or envelope_bounds

best_case:
  title: {en: The most favourable bounds count, de: Es zählen die günstigsten Schranken}
  clause: 3.1.1.5
  condition: (is_sparse or is_envelope) and not by_bounds

sag_raises:
  title: {en: The greater parabola counts, de: Es zählt die größere Parabel}
  clause: 3.1.1.5
  condition: (region == 'span') != best_case

bonding_high:
  title: {en: The upper bound of M_0 counts, de: Es zählt die obere Schranke von M_0}
  clause: Anl. 2, 2.3
  condition: false  # the lower one gives the greater plate force; rebound where the upper one is worse

left_side:
  title: {en: The loads are those left of the support, de: Es geht um die Lasten links der Stütze}
  clause: 3.1.1.5
  condition: false  # rebound; each side of a support has its own loads

is_inner_on_side:
  title: {en: The station lies within the span on that side, de: Die Stelle liegt im Innern des Feldes auf dieser Seite}
  clause: 3.1.1.5
  condition: is_inner and (region == 'span' or (position < x_middle) == left_side)

left_of_support:
  title: {en: The place lies left of the support under the plates, de: Die Stelle liegt links der Stütze unter den Laschen}
  clause: 3.1.1.5
  condition: region != 'span' and x_here < x_middle

w_around:
  title: {en: Even load that explains the moments around, de: "Gleichlast, die die Momente ringsum erklärt"}
  clause: 3.1.1.5
  unit: kN/m
  formula: max(-2 * M_dip / ((x_here - x_previous) * (x_next - x_here)), 0)

w_even_station:
  title: {en: That load at the station, de: Diese Last an der Stelle}
  clause: 3.1.1.5
  unit: kN/m
  applies: is_inner_on_side
  with: {x_here: position}
  formula: w_around

w_most_station:
  title: {en: Greatest load on either side of it, de: Größte Last auf einer ihrer Seiten}
  clause: 3.1.1.5
  unit: kN/m
  applies: is_inner_on_side
  with: {x_here: position}
  formula: w_around * (1 if evenly_loaded else (x_next - x_previous) / min(x_here - x_previous, x_next - x_here))

w_Gd_least:
  title: {en: Least permanent load between stations, de: Kleinste ständige Last zwischen den Stellen}
  clause: Anl. 2, 2.8
  unit: kN/m
  with: &permanent {permanent_only: true}
  over: stations
  combine: min
  formula: w_even_station

w_Gd_most:
  title: {en: Greatest permanent load between stations, de: Größte ständige Last zwischen den Stellen}
  clause: Anl. 2, 2.8
  unit: kN/m
  with: *permanent
  over: stations
  combine: max
  formula: w_most_station

w_0_least:
  title: {en: Least load at bonding between stations, de: Kleinste Last beim Kleben zwischen den Stellen}
  clause: Anl. 2, 2.3
  unit: kN/m
  with: &bonding {at_bonding: true, permanent_only: false}
  over: stations
  combine: min
  formula: w_even_station

w_0_most:
  title: {en: Greatest load at bonding between stations, de: Größte Last beim Kleben zwischen den Stellen}
  clause: Anl. 2, 2.3
  unit: kN/m
  with: *bonding
  over: stations
  combine: max
  formula: w_most_station

w_Gd_least_left:
  title: {en: Least permanent load left of the support, de: Kleinste ständige Last links der Stütze}
  clause: Anl. 2, 2.8
  unit: kN/m
  with: {left_side: true}
  formula: w_Gd_least

w_Gd_most_left:
  title: {en: Greatest permanent load left of the support, de: Größte ständige Last links der Stütze}
  clause: Anl. 2, 2.8
  unit: kN/m
  with: {left_side: true}
  formula: w_Gd_most

w_0_least_left:
  title: {en: Least load at bonding left of the support, de: Kleinste Last beim Kleben links der Stütze}
  clause: Anl. 2, 2.3
  unit: kN/m
  with: {left_side: true}
  formula: w_0_least

w_0_most_left:
  title: {en: Greatest load at bonding left of the support, de: Größte Last beim Kleben links der Stütze}
  clause: Anl. 2, 2.3
  unit: kN/m
  with: {left_side: true}
  formula: w_0_most

unit_parabola:
  title: {en: Parabola of a unit load between two stations, de: Parabel einer Einheitslast zwischen zwei Stellen}
  clause: 3.1.1.5
  unit: cm2
  formula: (x_here - x_before) * (x_after - x_here) / 2

M_sag_most:
  title: {en: Greatest parabola of all loads, de: Größte Parabel aller Lasten}
  clause: 3.1.1.5
  unit: kNm
  formula: M_envelope_sag if is_envelope else abs(M_parabola)

M_sag:
  title: {en: Parabola of all loads that counts, de: Maßgebende Parabel aller Lasten}
  clause: 3.1.1.5
  unit: kNm
  formula: M_sag_most if sag_raises or not is_envelope else 0

M_Gd_parabola:
  title: {en: Parabola of the permanent loads, de: Parabel der ständigen Lasten}
  clause: Anl. 2, 2.8
  unit: kNm
  over: stations
  interpolate: {along: position, at: x_here}
  formula: V_Gd * (x_here - position) / 2

M_0_parabola:
  title: {en: Parabola of the loads at bonding, de: Parabel der Lasten beim Kleben}
  clause: Anl. 2, 2.3
  unit: kNm
  over: stations
  interpolate: {along: position, at: x_here}
  formula: V_0 * (x_here - position) / 2

M_Gd_sag:
  title: {en: Parabola of M_Gd that counts, de: Maßgebende Parabel von M_Gd}
  clause: Anl. 2, 2.8
  unit: kNm
  cases:
    - {when: from_loads, then: M_Gd_parabola}
    - when: not from_loads and sag_raises
      then: >-
        min((w_Gd_most_left if left_of_support else w_Gd_most) * unit_parabola, M_sag_most)
        if loads_bounded else M_sag_most
    - when: not from_loads and not sag_raises
      then: (w_Gd_least_left if left_of_support else w_Gd_least) * unit_parabola if evenly_loaded else 0

M_0_sag:
  title: {en: Parabola of M_0 that counts, de: Maßgebende Parabel von M_0}
  clause: Anl. 2, 2.3
  unit: kNm
  cases:
    - {when: from_loads, then: M_0_parabola}
    - when: not from_loads and sag_raises == bonding_high
      then: >-
        min((w_0_most_left if left_of_support else w_0_most) * unit_parabola, M_sag_most)
        if loads_bounded and not propped_at_bonding else M_sag_most
    - when: not from_loads and sag_raises != bonding_high
      then: (w_0_least_left if left_of_support else w_0_least) * unit_parabola if evenly_loaded else 0

M_0_grid:
  title: {en: Moment at bonding at a point of the grid, de: Moment beim Kleben an einem Rasterpunkt}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {x_here: x_grid}
  formula: M_0_here

M_0_anywhere:
  title: {en: Greatest moment at bonding in the span, de: Größtes Moment beim Kleben im Feld}
  clause: Anl. 2, 2.3
  unit: kNm
  applies: is_envelope and region == 'span'  # an envelope does not tell where the design moment peaks
  over: grid
  combine: max
  formula: M_0_grid

M_0_high:
  title: {en: Upper bound of the moment at bonding, de: Obere Schranke des Moments beim Kleben}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {x_here: x_M_max, bonding_high: true}
  formula: max(M_0_here, M_0_anywhere)

bending_high_bonding:
  title: {en: Bending with the upper bound of M_0, de: Biegung mit der oberen Schranke von M_0}
  clause: ["Anl. 2, 2.3", "Anl. 2, Gl. (4)"]
  topic: [bending, cover_line]
  applies: plated and by_bounds and not given(M_Ed0) and bending_resistance and M_0_high > M_Ed0
  with: {M_Ed0: M_0_high}
  check: beta < 1 and M_Edv <= M_RdV

cover_high_bonding:
  title: {en: Cover line with the upper bound of M_0, de: Deckungslinie mit der oberen Schranke von M_0}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and by_bounds and curtailed and tension_cover_between
  with: {bonding_high: true}
  over: grid
  check: M_shifted_grid <= M_cover_grid

support_bond_high_bonding:
  title: {en: Bond with the upper bound of M_0, de: Verbund mit der oberen Schranke von M_0}
  clause: Anl. 2, 2.5.4
  topic: [support, anchorage]
  applies: plated and region != 'span' and by_bounds and support_bond and support_bond_left
  with: {bonding_high: true}
  check: support_bond and support_bond_left
