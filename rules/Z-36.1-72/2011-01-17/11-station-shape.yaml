# The shear guards M_Ed against a slip at one station. For the other two moments their shape does:
# between supports, loads that act downwards give no kink that points upwards.

propped_at_bonding:
  title: {en: Props or jacks relieve the member at bonding, de: Stützen oder Pressen entlasten das Bauteil beim Kleben}
  clause: Anl. 2, 2.3
  input: boolean
  default: false

x_previous:
  title: {en: Next station to the left, de: Nächste Stelle links}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: max
  within: {along: position, below: x_here, otherwise: x_first}
  formula: position

M_previous:
  title: {en: Moment at the station to the left, de: Moment an der Stelle links}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_previous}
  formula: M_line

M_following:
  title: {en: Moment at the station to the right, de: Moment an der Stelle rechts}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_next}
  formula: M_line

M_dip:
  title: {en: Dip below the line between both neighbours, de: Einbruch unter die Sehne der Nachbarstellen}
  clause: 3.1.1.5
  unit: kNm
  formula: M_previous + (M_following - M_previous) * (x_here - x_previous) / (x_next - x_previous) - M_line

between_supports:
  title: {en: The station lies between supports, de: Die Stelle liegt zwischen Auflagern}
  clause: 3.1.1.5
  condition: >-
    x_first < position < x_last and (
    edge_left + x_rounding < position < edge_right - x_rounding if region == 'span'
    else (edge_right - edge_left)/2 + x_rounding < abs(position - x_middle) < 0.9*span)

M_Gd_dip:
  title: {en: Dip of the permanent moment at the station, de: Einbruch des ständigen Moments an der Stelle}
  clause: Anl. 2, 2.8
  unit: kNm
  with: {x_here: position, permanent_only: true}
  formula: M_dip if between_supports else 0

M_0_dip:
  title: {en: Dip of the moment at bonding at the station, de: Einbruch des Moments beim Kleben an der Stelle}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {x_here: position, at_bonding: true}
  formula: M_dip if between_supports else 0

supports_located:
  title: {en: The supports lie where the stations show them, de: "Die Auflager liegen, wo die Stellen sie zeigen"}
  clause: 3.1.1.5
  condition: >-
    layout_in_order and forces_plausible
    and (region == 'span' or edge_left - x_rounding <= x_M_max <= edge_right + x_rounding)

permanent_line_fits:
  title: {en: M_Gd follows from loads that act downwards, de: M_Gd folgt aus abwärts wirkenden Lasten}
  clause: Anl. 2, 2.8
  consistency: true
  applies: given(stations) and supports_located
  over: stations
  check: M_Gd_dip <= 0.05*M_Gd_peak + 0.1*kNm
  about: [stations]
  remedy:
    en: Check M_Gd and its sign at this station and at its neighbours.
    de: M_Gd und sein Vorzeichen an dieser Stelle und ihren Nachbarn prüfen.

bonding_line_fits:
  title: {en: M_0 follows from loads that act downwards, de: M_0 folgt aus abwärts wirkenden Lasten}
  clause: Anl. 2, 2.3
  consistency: true
  applies: given(stations) and supports_located and not propped_at_bonding
  over: stations
  check: M_0_dip <= 0.05*M_Gd_peak + 0.1*kNm
  about: [stations]
  remedy:
    en: Check M_0 and its sign at this station and at its neighbours, or set propped_at_bonding.
    de: M_0 und sein Vorzeichen an dieser Stelle und ihren Nachbarn prüfen oder propped_at_bonding setzen.
