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

V_side_right:
  title: {en: Shear that counts at the right support edge, de: Maßgebende Querkraft am rechten Auflagerrand}
  clause: Anl. 2, 2.6
  unit: kN
  # Only the distributed load goes straight to the support. A point load before the section stays.
  across: arrangements
  worst: max
  formula: max(V_section, V_off_edge - (V_off_edge - V_beside_edge) * (l_section - 1*mm) / (10*mm))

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
