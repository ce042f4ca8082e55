# Bounds from an envelope. All rows at one position count together, whatever their labels. Between
# stations each arrangement is a parabola of loads that act downwards.
envelope:
  title: {en: The stations are an envelope, de: Die Stellen sind eine Umhüllende}
  description:
    en: Yes if their rows are the greatest and least forces at each position, and no load arrangements.
    de: Ja, wenn ihre Zeilen die größten und kleinsten Schnittgrößen je Stelle sind und keine Laststellungen.
  clause: 3.1.1.5
  input: boolean
  default: false
  offered: given(stations) and not has_loads

M_Ed_max:
  title: {en: Greatest design moment of an envelope, de: Größtes Bemessungsmoment einer Umhüllenden}
  description: &moments {en: With its counterpart in place of M_Ed., de: Mit dem Gegenstück anstelle von M_Ed.}
  clause: 3.1.1.5
  input: number
  unit: kNm
  usual: {between: [1.5, 20000], peak: true, or_zero: true}
  action: signed

M_Ed_min:
  title: {en: Least design moment of an envelope, de: Kleinstes Bemessungsmoment einer Umhüllenden}
  description: *moments
  clause: 3.1.1.5
  input: number
  unit: kNm
  usual: {between: [1.5, 20000], peak: true, or_zero: true}
  action: signed

V_Ed_max:
  title: {en: Greatest design shear of an envelope, de: Größte Bemessungsquerkraft einer Umhüllenden}
  description: &shears {en: With its counterpart in place of V., de: Mit dem Gegenstück anstelle von V.}
  clause: Anl. 2, 2.6
  input: number
  unit: kN
  usual: {between: [1.5, 10000], peak: true}
  action: signed

V_Ed_min:
  title: {en: Least design shear of an envelope, de: Kleinste Bemessungsquerkraft einer Umhüllenden}
  description: *shears
  clause: Anl. 2, 2.6
  input: number
  unit: kN
  usual: {between: [1.5, 10000], peak: true}
  action: signed

has_extremes:
  title: {en: A station gives extremes, de: Eine Stelle nennt Extremwerte}
  clause: 3.1.1.5
  over: stations
  combine: any
  condition: given(M_Ed_max) or given(M_Ed_min) or given(V_Ed_max) or given(V_Ed_min)

is_envelope:
  title: {en: The forces are an envelope, de: Die Schnittgrößen sind eine Umhüllende}
  clause: 3.1.1.5
  condition: given(stations) and (envelope or has_extremes)

envelope_bounds:
  title: {en: The envelope is read on the safe side, de: Die Umhüllende wird auf der sicheren Seite gelesen}
  clause: 3.1.1.5
  cautious:
    en: >-
      An envelope tells neither the forces between its stations nor which of them act together. Some
      checks fail with the worst that it allows, and pass with the best. Give more stations, the load
      arrangements one by one, or the loads.
    de: >-
      Eine Umhüllende sagt weder, was zwischen ihren Stellen wirkt, noch was gleichzeitig wirkt. Einige
      Nachweise sind im ungünstigsten Fall nicht erfüllt, im günstigsten schon. Geben Sie mehr Stellen,
      die einzelnen Laststellungen oder die Lasten an.
  condition: is_envelope

M_own_station:
  title: {en: M_Ed of the station that stretches the plates, de: M_Ed der Stelle mit Zug in den Laschen}
  clause: 3.1.1.5
  unit: kNm
  applies: given(M_Ed) or not (given(M_Ed_max) or given(M_Ed_min))
  formula: sense * M_Ed

M_extremes_station:
  title: {en: The extreme that stretches them more, de: Der Extremwert mit dem größeren Zug}
  clause: 3.1.1.5
  unit: kNm
  applies: given(M_Ed_max) or given(M_Ed_min)
  formula: max(sense * M_Ed_max, sense * M_Ed_min)

M_worst_station:
  title: {en: Worst design moment of the station, de: Ungünstigstes Bemessungsmoment der Stelle}
  clause: 3.1.1.5
  unit: kNm
  formula: max(M_own_station, M_extremes_station)

V_own_station:
  title: {en: V of the station, de: V der Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  applies: given(V) or not (given(V_Ed_max) or given(V_Ed_min))
  formula: V

V_high_station:
  title: {en: Greatest shear of the station, de: Größte Querkraft der Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  formula: max(V_own_station, V_Ed_max, V_Ed_min) if given(V_Ed_max) or given(V_Ed_min) else V

V_low_station:
  title: {en: Least shear of the station, de: Kleinste Querkraft der Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  formula: min(V_own_station, V_Ed_max, V_Ed_min) if given(V_Ed_max) or given(V_Ed_min) else V

V_worst_station:
  title: {en: Its greatest magnitude, de: Ihr größter Betrag}
  clause: Anl. 2, 2.6
  unit: kN
  formula: max(V_high_station, -V_low_station)

worse_sign:
  title: {en: Sign of the less favourable moment, de: Vorzeichen des ungünstigeren Moments}
  clause: 3.1.1.5
  formula: -sense if at_bonding else sense

M_extreme:
  title: {en: Moment of the station with that sign, de: Moment der Stelle mit diesem Vorzeichen}
  clause: 3.1.1.5
  unit: kNm
  formula: worse_sign * M_station if at_bonding or permanent_only else M_worst_station

x_before:
  title: {en: Station here or to the left, de: Stelle hier oder links davon}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: max
  within: {along: position, up_to: x_here}
  formula: position

x_after:
  title: {en: Station here or to the right, de: Stelle hier oder rechts davon}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  within: {along: position, from: x_here}
  formula: position

xi_between:
  title: {en: Share of the way between them, de: Anteil des Weges dazwischen}
  clause: 3.1.1.5
  formula: (x_here - x_before) / (x_after - x_before) if x_after > x_before else 0

M_envelope_before:
  title: {en: Envelope of the moment at the left one, de: Umhüllende des Moments an der linken}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: &before {along: position, from: x_before, up_to: x_before}
  formula: M_extreme

M_envelope_after:
  title: {en: Envelope of the moment at the right one, de: Umhüllende des Moments an der rechten}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: &after {along: position, from: x_after, up_to: x_after}
  formula: M_extreme

V_envelope_before:
  title: {en: Envelope of the shear at the left one, de: Umhüllende der Querkraft an der linken}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  within: *before
  formula: V_worst_station

V_envelope_after:
  title: {en: Envelope of the shear at the right one, de: Umhüllende der Querkraft an der rechten}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  within: *after
  formula: V_worst_station

V_envelope_high:
  title: {en: Greatest shear at both, de: Größte Querkraft an beiden}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  within: &both {along: position, from: x_before, up_to: x_after}
  formula: V_high_station

V_envelope_low:
  title: {en: Least shear at both, de: Kleinste Querkraft an beiden}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: min
  within: *both
  formula: V_low_station

M_envelope_chord:
  title: {en: Envelope on the line between two stations, de: Umhüllende auf der Geraden zwischen zwei Stellen}
  clause: 3.1.1.5
  unit: kNm
  regardless_of: arrangements
  formula: worse_sign * (M_envelope_before + xi_between * (M_envelope_after - M_envelope_before))

M_envelope_sag:
  title: {en: Greatest parabola that the shear allows, de: "Größte Parabel, die die Querkraft zulässt"}
  clause: 3.1.1.5
  unit: kNm
  regardless_of: arrangements
  formula: (V_envelope_high - V_envelope_low) * xi_between * (x_after - x_here) / 2

tangents_count:
  title: {en: The tangents bound the moment too, de: Auch die Tangenten begrenzen das Moment}
  clause: 3.1.1.5
  condition: true  # rebound at the summit of the parabola, which is not that of the tangents

M_envelope_tangents:
  title: {en: Lower of the tangents at both stations, de: Niedrigere der Tangenten an beiden Stellen}
  clause: 3.1.1.5
  unit: kNm
  applies: tangents_count and region == 'span'
  regardless_of: arrangements
  formula: >-
    min(M_envelope_before + V_envelope_before * (x_here - x_before),
    M_envelope_after + V_envelope_after * (x_after - x_here))

M_envelope:
  title: {en: Greatest moment that the envelope allows, de: "Größtes Moment, das die Umhüllende zulässt"}
  clause: 3.1.1.5
  unit: kNm
  basis: interpreted
  reason:
    en: Between the stations of an envelope, the worst forces count that any load arrangement can have.
    de: Zwischen den Stellen einer Umhüllenden zählen die ungünstigsten Schnittgrößen, die eine Laststellung haben kann.
  formula: min(sense * (M_envelope_chord + M_sag), M_envelope_tangents)

may_peak_here:
  title: {en: An arrangement can have its summit here, de: Eine Laststellung kann hier ihren Scheitel haben}
  clause: 3.1.1.5
  regardless_of: arrangements
  condition: V_envelope_low < 0 < V_envelope_high

M_summit_bound:
  title: {en: Greatest moment of a summit at this place, de: Größtes Moment eines Scheitels an dieser Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {tangents_count: false}
  formula: M_here if may_peak_here else 0

M_possible_peak:
  title: {en: Such a summit after the station, de: Ein solcher Scheitel nach der Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_peak}
  formula: M_summit_bound

x_shift_end:
  title: {en: Place one shift to this side, de: Stelle ein Versatzmaß zu dieser Seite}
  clause: 3.1.1.5
  unit: m
  formula: max(x_here - a_l, x_first) if shift_left else min(x_here + a_l, x_last)

shift_left:
  title: {en: The shift goes to the left, de: Der Versatz geht nach links}
  clause: 3.1.1.5
  condition: false  # rebound for the other side

x_before_shift:
  title: {en: Station at that place or left of it, de: Stelle dort oder links davon}
  clause: 3.1.1.5
  unit: m
  with: {x_here: x_shift_end}
  formula: x_before

x_summit_shift:
  title: {en: Place of the greatest moment after that station, de: Ort des größten Moments nach dieser Stelle}
  clause: 3.1.1.5
  unit: m
  with: {x_here: x_before_shift}
  formula: x_summit_within

M_summit_right:
  title: {en: Summit of the piece in which the shift ends, de: "Scheitel des Abschnitts, in dem der Versatz endet"}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: "min(max(x_summit_shift, x_here - a_l), x_here + a_l)"}
  formula: M_summit_bound

M_summit_left:
  title: {en: That summit on the left, de: Dieser Scheitel links}
  clause: 3.1.1.5
  unit: kNm
  with: {shift_left: true}
  formula: M_summit_right

M_summit_between:
  title: {en: Greatest summit of the pieces between, de: Größter Scheitel der Abschnitte dazwischen}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: {along: position, from: x_here - a_l, below: x_before_shift, otherwise: 0}
  formula: M_possible_peak

M_envelope_peak:
  title: {en: Greatest such summit within one shift, de: Größter solcher Scheitel im Versatzmaß}
  clause: 3.1.1.5
  unit: kNm
  regardless_of: arrangements
  formula: max(M_summit_left, M_summit_between, M_summit_right)

slab_shear_low_degree:
  title: {en: Gl. (29) with the lower bound of the moment, de: Gl. (29) mit der unteren Schranke des Moments}
  clause: Anl. 2, Gl. (29)
  topic: shear
  # Between close plates, a higher degree of strengthening raises the resistance.
  applies: plated and member == 'slab' and envelope_bounds and slab_plate_shear
  with: {best_case: true}
  check: V_Ed_E <= v_Rd_slab * b_w

envelope_fits_here:
  title: {en: The shear allows the change of moment, de: Die Querkraft lässt die Änderung des Moments zu}
  clause: 3.1.1.5
  regardless_of: arrangements
  condition: >-
    abs(M_envelope_after - M_envelope_before) <= 0.05*kNm + 0.01*abs(M_envelope_before)
    + 1.1 * max(V_envelope_before, V_envelope_after) * (x_after - x_before + x_rounding)

envelope_fits_station:
  title: {en: It does so after this station, de: Das gilt nach dieser Stelle}
  clause: 3.1.1.5
  with: {x_here: "min(position + 1*mm, x_last)", permanent_only: false}
  condition: envelope_fits_here

V_envelope_greatest:
  title: {en: Greatest shear of the envelope, de: Größte Querkraft der Umhüllenden}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  formula: V_high_station

V_envelope_least:
  title: {en: Least shear of the envelope, de: Kleinste Querkraft der Umhüllenden}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: min
  formula: V_low_station

envelope_slopes_fit:
  title: {en: It does so after each station, de: Das gilt nach jeder Stelle}
  clause: 3.1.1.5
  over: stations
  combine: all
  condition: envelope_fits_station

envelope_plausible:
  title: {en: The shear of the envelope is plausible, de: Die Querkraft der Umhüllenden ist plausibel}
  clause: 3.1.1.5
  condition: V_envelope_least < 0 < V_envelope_greatest and envelope_slopes_fit

envelope_fits:
  title: {en: The shear of the envelope fits its moments, de: Die Querkraft der Umhüllenden passt zu ihren Momenten}
  clause: 3.1.1.5
  consistency: true
  applies: is_envelope
  check: envelope_plausible
  about: [stations]
  remedy:
    en: At each position give the greatest and the least moment and shear, with their signs and units.
    de: Geben Sie je Stelle das größte und kleinste Moment und ebenso die Querkraft an, mit Vorzeichen und Einheit.
