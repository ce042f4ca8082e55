# How far the plates must run (3.1.1.5).

gap_support:
  title: {en: Larger gap from a plate end to its support, de: Größerer Abstand vom Laschenende zum Auflager}
  clause: 3.1.1.5
  input: number
  unit: mm
  min: 0
  usual: {between: [2, 4000], or_zero: true}
  derived: max(x_start - edge_left, edge_right - x_end, 0)

gap_support_max:
  title: {en: Greatest gap at a support, de: Größter Abstand zum Auflager}
  clause: 3.1.1.5
  unit: mm
  formula: 50*mm

plate_end_gap:
  title: {en: Soffit plates reach the supports, de: Laschen unten reichen bis an die Auflager}
  clause: 3.1.1.5
  topic: [cover_line, anchorage]
  detailing: true
  applies: plated and region == 'span' and not local_strengthening
  basis: interpreted
  reason:
    en: The 5 cm at an end support are read as the greatest gap, as they are at an inner support.
    de: Die 5 cm am Endauflager gelten als größter Abstand, wie an der Innenstütze.
  check: gap_support <= gap_support_max

# On an end support the moment is zero, so the search for its other zero starts a little inside.
x_start_inside:
  title: {en: "Left plate end, clear of the first station", de: "Linkes Laschenende, abseits der ersten Stelle"}
  clause: 3.1.1.5
  unit: m
  formula: max(x_start, x_first + 50*mm)

x_end_inside:
  title: {en: "Right plate end, clear of the last station", de: "Rechtes Laschenende, abseits der letzten Stelle"}
  clause: 3.1.1.5
  unit: m
  formula: min(x_end, x_last - 50*mm)

M_at_start:
  title: {en: Moment at the left plate end, de: Moment am linken Laschenende}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_start_inside}
  formula: M_here

M_at_end:
  title: {en: Moment at the right plate end, de: Moment am rechten Laschenende}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_end_inside}
  formula: M_here

x_hogging:
  title: {en: Position of a station that hogs, de: Lage einer Stelle mit negativem Moment}
  clause: 3.1.1.5
  unit: m
  applies: M_worst_station > 0
  formula: position

x_hogging_first:
  title: {en: First such station under the plates, de: Erste solche Stelle unter den Laschen}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  within: {along: position, from: x_start_inside, up_to: x_middle, otherwise: x_middle}
  formula: x_hogging

x_hogging_last:
  title: {en: Last such station under the plates, de: Letzte solche Stelle unter den Laschen}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: max
  within: {along: position, from: x_middle, up_to: x_end_inside, otherwise: x_middle}
  formula: x_hogging

x_zero_left:
  title: {en: Zero of the moment left of the support, de: Momentennullpunkt links der Stütze}
  clause: 3.1.1.5
  unit: m
  solve: {for: x_here, between: [x_start_inside, x_hogging_first]}
  formula: M_here

x_zero_right:
  title: {en: Zero of the moment right of the support, de: Momentennullpunkt rechts der Stütze}
  clause: 3.1.1.5
  unit: m
  solve: {for: x_here, between: [x_hogging_last, x_end_inside]}
  formula: M_here

starts_on_cantilever:
  title: {en: The left plate end lies on a cantilever, de: Das linke Laschenende liegt auf einem Kragarm}
  clause: 3.1.1.5
  condition: points_left or (has_spans and x_start + x_rounding < cantilever_left)

ends_on_cantilever:
  title: {en: The right plate end lies on a cantilever, de: Das rechte Laschenende liegt auf einem Kragarm}
  clause: 3.1.1.5
  condition: >-
    (region != 'inner_support' and not points_left)
    or (has_spans and cantilever_right > 0 and x_end - x_rounding > cantilever_left + l_spans)

e_left:
  title: {en: Left end past the zero of the shifted line, de: Überstand links über den versetzten Nullpunkt}
  clause: 3.1.1.5
  unit: m
  applies: not starts_on_cantilever
  formula: x_zero_left - a_l - x_start if M_at_start < 0 else -a_l

e_right:
  title: {en: Right end past the zero of the shifted line, de: Überstand rechts über den versetzten Nullpunkt}
  clause: 3.1.1.5
  unit: m
  applies: not ends_on_cantilever
  formula: x_end - a_l - x_zero_right if M_at_end < 0 else -a_l

e:
  title: {en: Plate end past the zero of the shifted line, de: Überstand über den versetzten Nullpunkt}
  description:
    en: The shorter of both ends; the tip of a cantilever does not count.
    de: Das kürzere der beiden Enden; die Spitze eines Kragarms zählt nicht.
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.02, 20], or_zero: true}
  derived: min(e_left, e_right)
  derivable: has_stations

M_first:
  title: {en: Moment at the first station, de: Moment an der ersten Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_first}
  formula: M_here

runs_to_member_end:
  title: {en: The plates run over the whole back span to its end, de: Die Laschen laufen über das ganze Feld bis zum Bauteilende}
  clause: 3.1.1.5
  basis: interpreted
  reason:
    en: The 1 m is printed for inner supports. It is applied behind a cantilever too, unless the plates run to the member's end.
    de: Der Überstand von 1 m ist für Innenstützen gedruckt. Er gilt auch hinter einem Kragarm, außer die Laschen laufen bis zum Bauteilende.
  # A first station without moment may be a point of contraflexure, so it must lie a span away too.
  condition: >-
    has_stations and (x_end >= l_member - 50*mm if points_left
    else x_start <= 50*mm if has_spans
    else x_start <= x_first + 50*mm and x_first + span <= edge_right + 50*mm
    and abs(M_first) <= 0.01*M_middle)

needs_overhang:
  title: {en: A plate end must lie past the tension zone, de: Ein Laschenende muss hinter der Zugzone liegen}
  clause: 3.1.1.5
  condition: >-
    plated and (region == 'inner_support' or (region == 'cantilever' and not runs_to_member_end))
    and not (starts_on_cantilever and ends_on_cantilever)

plate_end_past_zero:
  title: {en: Top plates end well past the tension zone, de: Laschen oben enden weit hinter der Zugzone}
  clause: 3.1.1.5
  topic: [cover_line, anchorage, support]
  detailing: true
  applies: needs_overhang
  check: e >= 1.0*m

M_shifted_start:
  title: {en: Shifted moment at the left plate end, de: Versetztes Moment am linken Laschenende}
  clause: 3.1.1.5
  unit: kNm
  applies: not starts_on_cantilever
  with: {x_here: x_start}
  formula: M_shifted

M_shifted_end:
  title: {en: Shifted moment at the right plate end, de: Versetztes Moment am rechten Laschenende}
  clause: 3.1.1.5
  unit: kNm
  applies: not ends_on_cantilever
  with: {x_here: x_end}
  formula: M_shifted

plate_ends_compressed:
  title: {en: Top plates end before the next tension zone, de: Laschen oben enden vor der nächsten Zugzone}
  clause: 3.1.1.5
  topic: [cover_line, anchorage, support]
  detailing: true
  basis: interpreted
  reason:
    en: A plate end in the shifted tension zone of the next support is not in compression. The 1 % is for rounded moments.
    de: Ein Laschenende in der versetzten Zugzone der nächsten Stütze liegt nicht im Druckbereich. Das 1 % gilt gerundeten Momenten.
  applies: needs_overhang and has_stations and plate_end_past_zero
  check: max(M_shifted_start, M_shifted_end) <= 0.01*M_max
