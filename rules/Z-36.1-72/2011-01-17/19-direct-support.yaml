# The lower shear that counts beside a direct support (Anl. 2, 2.6; DIN 1045-1, 10.3.2).

direct_support:
  title: {en: The supports are direct, de: Die Lagerung ist direkt}
  description:
    en: They press on the underside. With stations, links and slabs then take a lower shear.
    de: Die Auflager drücken auf die Unterseite. Mit Stellen gilt dann für Bügel und Platten eine kleinere Querkraft.
  clause: Anl. 2, 2.6
  input: boolean
  default: false

for_plates:
  title: {en: The shear is that of Gl. (29), de: Es geht um die Querkraft der Gl. (29)}
  clause: Anl. 2, Gl. (29)
  condition: false  # rebound for that check

l_section:
  title: {en: From the support edge to the shear section, de: Abstand des Bemessungsschnitts vom Auflagerrand}
  clause: Anl. 2, 2.6
  unit: mm
  formula: l_to_E if for_plates and at_end_support else d_m

l_off_edge:
  title: {en: Distance from the support edge, de: Abstand vom Auflagerrand}
  clause: Anl. 2, 2.6
  unit: mm
  formula: 1*mm  # clear of a jump on the edge; rebound for other distances

x_off_edge:
  title: {en: Place at that distance, de: Stelle in diesem Abstand}
  clause: Anl. 2, 2.6
  unit: m
  formula: x_edge - sense * l_off_edge if on_the_right else x_edge + sense * l_off_edge

V_off_edge:
  title: {en: Shear at that place, de: Querkraft an dieser Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: x_off_edge}
  formula: V_counted

V_beside_edge:
  title: {en: Shear 10 mm further on, de: Querkraft 10 mm weiter}
  clause: Anl. 2, 2.6
  unit: kN
  with: {l_off_edge: 11*mm}
  formula: V_off_edge

V_section:
  title: {en: Shear at the section, de: Querkraft im Bemessungsschnitt}
  clause: Anl. 2, 2.6
  unit: kN
  with: {l_off_edge: l_section}
  formula: V_off_edge

V_early:
  title: {en: Shear a quarter of the way to the next station, de: Querkraft nach einem Viertel des Weges zur nächsten Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: 0.75*x_here + 0.25*x_next}
  formula: V_envelope if is_envelope else V_here

V_late:
  title: {en: Shear three quarters of the way there, de: Querkraft nach drei Vierteln des Weges}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: 0.25*x_here + 0.75*x_next}
  formula: V_envelope if is_envelope else V_here

w_piece:
  title: {en: Distributed load up to the next station, de: Streckenlast bis zur nächsten Stelle}
  clause: Anl. 2, 2.6
  unit: kN/m
  applies: x_next > x_here
  formula: 2 * abs(V_early - V_late) / (x_next - x_here)

w_after_station:
  title: {en: That load after the station, de: Diese Last nach der Stelle}
  clause: Anl. 2, 2.6
  unit: kN/m
  with: {x_here: position}
  formula: w_piece

x_section:
  title: {en: Place of the shear section, de: Lage des Bemessungsschnitts}
  clause: Anl. 2, 2.6
  unit: m
  with: {l_off_edge: l_section}
  formula: x_off_edge

x_piece_first:
  title: {en: Last station left of the edge and the section, de: Letzte Stelle links von Rand und Schnitt}
  clause: Anl. 2, 2.6
  unit: m
  with: {x_here: "max(min(x_off_edge, x_section), x_first)"}
  formula: x_before

w_even:
  title: {en: Load that lies all the way to the section, de: "Last, die durchgehend bis zum Schnitt liegt"}
  clause: Anl. 2, 2.6
  unit: kN/m
  over: stations
  combine: min
  within: {along: position, from: x_piece_first, below: "max(x_off_edge, x_section)", otherwise: 0}
  formula: w_after_station

V_drop_even:
  title: {en: Fall of the shear by that load, de: Abnahme der Querkraft durch diese Last}
  clause: Anl. 2, 2.6
  unit: kN
  basis: interpreted
  reason:
    en: Only the load that is even from the edge to the section goes straight to the support. All else counts in full.
    de: Nur die vom Rand bis zum Schnitt gleichmäßige Last geht direkt ins Auflager. Alles andere zählt voll.
  formula: w_even * (l_section - 1*mm)

may_be_loaded:
  title: {en: A point load may stand on this station of an envelope, de: Auf dieser Stelle einer Umhüllenden kann eine Einzellast stehen}
  clause: Anl. 2, 2.6
  # Among several rows of V at one position, a jump does not show.
  regardless_of: arrangements
  with: {x_here: position}
  condition: envelope or max(V_high_before - V_high_station, V_low_station - V_low_before) > 0.01 * V_envelope_before

V_if_loaded:
  title: {en: Shear at such a station, de: Querkraft an einer solchen Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  formula: V_station if may_be_loaded else 0

V_before_section:
  title: {en: Greatest such shear before the section, de: Größte solche Querkraft vor dem Schnitt}
  clause: Anl. 2, 2.6
  unit: kN
  applies: envelope_bounds
  over: stations
  combine: max
  within: {along: position, above: "min(x_off_edge, x_section)", below: "max(x_off_edge, x_section)", otherwise: 0}
  formula: V_if_loaded

V_kept:
  title: {en: Shear at the edge less that fall, de: Querkraft am Rand abzüglich dieser Abnahme}
  clause: Anl. 2, 2.6
  unit: kN
  applies: envelope_bounds or not is_envelope  # at best, an envelope has no point load before the section
  formula: V_off_edge - min((V_off_edge - V_beside_edge) * (l_section - 1*mm) / (10*mm), V_drop_even)

V_side_right:
  title: {en: Shear that counts at the right support edge, de: Maßgebende Querkraft am rechten Auflagerrand}
  clause: Anl. 2, 2.6
  unit: kN
  # Only the distributed load goes straight to the support. A point load before the section stays.
  across: arrangements
  worst: max
  formula: max(V_section, V_before_section, V_kept)

V_side_left:
  title: {en: Shear that counts at the left support edge, de: Maßgebende Querkraft am linken Auflagerrand}
  clause: Anl. 2, 2.6
  unit: kN
  with: {on_the_right: false}
  formula: V_side_right

l_section_left:
  title: {en: That distance at the left support edge, de: Dieser Abstand am linken Auflagerrand}
  clause: Anl. 2, 2.6
  unit: mm
  with: {on_the_right: false}
  formula: l_section

past_sections:
  title: {en: The station lies past the shear sections, de: Die Stelle liegt hinter den Bemessungsschnitten}
  clause: Anl. 2, 2.6
  condition: >-
    edge_left + l_section_left < position < edge_right - l_section if region == 'span'
    else position < edge_left - l_section or position > edge_right + l_section

V_past_sections:
  title: {en: Greatest shear of those stations, de: Größte Querkraft dieser Stellen}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  formula: V_station if past_sections else 0

V_direct:
  title: {en: Shear beside a direct support, de: Querkraft neben einem direkten Auflager}
  clause: Anl. 2, 2.6
  unit: kN
  basis: interpreted
  reason:
    en: >-
      Links and Gl. (28) take the shear at d from the edge, Gl. (29) at an end support that at point
      E. The struts and Gl. (32) to (34) and (38) keep the edge.
    de: >-
      Für die Bügel und Gl. (28) gilt die Querkraft im Abstand d vom Rand, für Gl. (29) am Endauflager
      die im Punkt E. Für die Druckstreben, Gl. (32) bis (34) und (38) bleibt es beim Rand.
  formula: max(V_side_left, V_side_right, V_past_sections)

V_Ed_red:
  title: {en: Shear for the links and for a slab, de: Querkraft für die Bügel und für eine Platte}
  clause: Anl. 2, 2.6
  unit: kN
  # A typed V_Ed below that of the stations is not lowered again, and one above keeps its excess.
  formula: min(V_Ed, V_direct + max(V_Ed - V_max, 0)) if direct_support and has_stations else V_Ed

M_edge:
  title: {en: Moment at the support edge, de: Moment am Auflagerrand}
  clause: Anl. 2, Gl. (29)
  unit: kNm
  with: {x_here: x_off_edge}
  formula: M_here

at_end_support:
  title: {en: The span ends on an end support, de: Das Feld endet auf einem Endauflager}
  clause: Anl. 2, Gl. (29)
  condition: region == 'span' and M_edge >= 0 and abs(x_edge - (x_last if on_the_right else x_first)) <= 500*mm

l_to_E:
  title: {en: From the support edge to point E, de: Abstand vom Auflagerrand zum Punkt E}
  clause: Anl. 2, Gl. (29)
  unit: mm
  formula: edge_right - x_E_right if on_the_right else x_E_left - edge_left

V_Ed_E:
  title: {en: Shear over the plates of a slab, de: Querkraft über den Laschen einer Platte}
  clause: Anl. 2, Gl. (29)
  unit: kN
  with: {for_plates: true}
  formula: V_Ed_red
