# The bond law, the end anchorage and the sustained load (Anl. 2, 2.4 and 2.8). Forces are per plate.

gamma_B:
  title: {en: Partial factor of the bond, de: Teilsicherheitsbeiwert des Klebeverbunds}
  clause: Anl. 2, 2.1
  formula: 1.5

f_ctm_bond:
  title: {en: Surface strength that counts for bond, de: Für den Verbund ansetzbare Oberflächenfestigkeit}
  clause: Anl. 2, 2.1
  unit: N/mm2
  formula: min(f_ctm_surf, 3.0*MPa)

T_k_max:
  title: {en: Greatest bond force, de: Größte Verbundbruchkraft}
  clause: ["Anl. 2, Gl. (6)", "Anl. 2, 2.4"]
  unit: kN
  empirical: true
  basis: corrected
  reason:
    en: The second root is nested in the first, as in Gl. (41). As printed, the force is 2.3 to 3.6 times too high.
    de: Die zweite Wurzel steht in der ersten, wie in Gl. (41). Wie gedruckt wäre die Kraft 2,3- bis 3,6-fach zu groß.
  formula: 0.24 * b_L * sqrt(E_Lk * t_L * sqrt(f_cm * f_ctm_bond))

l_t_max:
  title: {en: Anchorage length of the greatest bond force, de: Verankerungslänge der größten Verbundkraft}
  clause: Anl. 2, Gl. (7)
  unit: mm
  empirical: true
  formula: 1.4 * sqrt(E_Lk * t_L / sqrt(f_cm * f_ctm_bond))

l_t:
  title: {en: Anchorage length provided, de: Vorhandene Verankerungslänge}
  description:
    en: From the plate end to point E. More than l_t_max counts as l_t_max. With stations or loads, the best one is found.
    de: Vom Laschenende bis Punkt E. Mehr als l_t_max zählt als l_t_max. Mit Stellen oder Lasten wird die günstigste gesucht.
  clause: Anl. 2, Gl. (9)
  input: number
  unit: mm
  above: 0
  usual: [60, 3000]
  provided: has_stations and not (given(F_LEd) or given(F_LG_d))  # a typed force belongs to one point E
  best:
    between: [50*mm, l_t_max]
    step: 10*mm
    for: [end_anchorage, sustained_anchorage, tension_cover_left, tension_cover_right, slab_plate_shear]

l_t_used:
  title: {en: Anchorage length that counts, de: Anrechenbare Verankerungslänge}
  clause: ["Anl. 2, Gl. (9)", 3.1.1.5]
  unit: mm
  formula: min(l_t, l_t_max)

T_k:
  title: {en: Bond force of that length, de: Verbundbruchkraft dieser Länge}
  clause: Anl. 2, Gl. (9)
  unit: kN
  formula: T_k_max * l_t_used/l_t_max * (2 - l_t_used/l_t_max)

x_E_left:
  title: {en: Left point E, de: Linker Punkt E}
  clause: ["Anl. 2, 2.4", "Anl. 2, Bild 2"]
  unit: m
  basis: interpreted
  reason: &point_E
    en: Bild 2 is missing from our copy. Point E lies one anchorage length from the plate end.
    de: Bild 2 fehlt in unserer Vorlage. Punkt E liegt eine Verankerungslänge vom Laschenende entfernt.
  formula: x_start + l_t_used

x_E_right:
  title: {en: Right point E, de: Rechter Punkt E}
  clause: ["Anl. 2, 2.4", "Anl. 2, Bild 2"]
  unit: m
  basis: interpreted
  reason: *point_E
  formula: x_end - l_t_used

F_L_E_left:
  title: {en: Plate force at the left point E, de: Laschenkraft am linken Punkt E}
  clause: Anl. 2, 2.4
  unit: kN
  with: {x_here: x_E_left}
  formula: F_L_here

F_L_E_right:
  title: {en: Plate force at the right point E, de: Laschenkraft am rechten Punkt E}
  clause: Anl. 2, 2.4
  unit: kN
  with: {x_here: x_E_right}
  formula: F_L_here

F_L_E:
  title: {en: Larger plate force at the points E, de: Größere Laschenkraft an den Punkten E}
  clause: Anl. 2, 2.4
  unit: kN
  cases:
    - {when: x_E_left <= x_E_right, then: "max(F_L_E_left, F_L_E_right)"}
    - when: otherwise
      undefined:
        en: the plate is shorter than its two anchorage lengths
        de: die Lasche ist kürzer als ihre beiden Verankerungslängen

F_LEd:
  title: {en: Force of one plate at point E, de: Kraft einer Lasche am Punkt E}
  clause: Anl. 2, 2.4
  input: number
  unit: kN
  min: 0
  usual: {between: [0.5, 3000], or_zero: true}
  action: magnitude
  derived: F_L_E
  derivable: has_stations

F_LG_d:
  title: {en: That force from permanent loads, de: Diese Kraft aus ständigen Lasten}
  clause: Anl. 2, 2.8
  input: number
  unit: kN
  min: 0
  usual: {between: [0.3, 3000], or_zero: true}
  action: magnitude
  with: {permanent_only: true}
  derived: F_L_E
  derivable: loads_in_order

has_stirrups:
  title: {en: Steel stirrups enclose the plate ends, de: Laschenbügel umschließen die Laschenenden}
  description:
    en: The end stirrups of 3.1.3. In a slab they do not count.
    de: Die Endbügel nach 3.1.3. Bei einer Platte zählen sie nicht.
  clause: 3.1.3
  input: boolean
  provided: from_loads
  default: false

enclosed:
  title: {en: The anchorage counts as enclosed, de: Die Verankerung gilt als verbügelt}
  clause: Anl. 2, Gl. (11)
  condition: member != 'slab' and has_stirrups

gamma_enclosed:
  title: {en: Safety factor of an enclosed anchorage, de: Sicherheitsbeiwert bei verbügelter Verankerung}
  clause: ["Anl. 2, Gl. (11)", "Anl. 2, Bl. 6"]
  basis: not_in_source
  reason:
    en: It rests on the end stirrups of Anl. 2, sheet 6, which is missing from our copy. They are not verified here.
    de: Er setzt die Endbügel nach Anl. 2, Blatt 6 voraus, das unserer Vorlage fehlt. Sie sind hier nicht nachgewiesen.
  formula: 1.25

gamma_anchorage:
  title: {en: Safety factor of the anchorage, de: Sicherheitsbeiwert der Verankerung}
  clause: ["Anl. 2, 2.4", "Anl. 2, Gl. (10)", "Anl. 2, Gl. (11)"]
  formula: gamma_enclosed if enclosed else gamma_B

end_anchorage:
  title: {en: End anchorage, de: Endverankerung}
  clause: ["Anl. 2, 2.4", "Anl. 2, Gl. (10)", "Anl. 2, Gl. (11)", 3.1.1.5]
  topic: anchorage
  applies: plated
  check: F_LEd <= T_k / gamma_anchorage

T_d_sustained_enclosed:
  title: {en: Sustained force with stirrups, de: Dauerhaft aufnehmbare Kraft mit Bügeln}
  clause: Anl. 2, Gl. (44)
  unit: kN
  basis: corrected
  reason:
    en: Gl. (44) is labelled as without stirrups. Its 1.25 is that of Gl. (11), so it needs them.
    de: Gl. (44) ist als unverbügelt bezeichnet. Ihre 1,25 ist die der Gl. (11); sie setzt Bügel voraus.
  formula: 0.6 * T_k / gamma_enclosed

T_d_sustained:
  title: {en: Force that can be anchored for good, de: Dauerhaft verankerbare Kraft}
  clause: Anl. 2, Gl. (43)
  unit: kN
  formula: T_d_sustained_enclosed if enclosed else 0.6 * T_k / gamma_B

sustained_anchorage:
  title: {en: Anchorage under permanent load, de: Verankerung unter ständiger Last}
  clause: ["Anl. 2, 2.8", "Anl. 2, Gl. (43)", "Anl. 2, Gl. (44)"]
  topic: anchorage
  applies: plated
  check: F_LG_d <= T_d_sustained

sustained_force_fits:
  title: {en: The permanent force is part of the whole, de: Die ständige Kraft ist Teil der gesamten}
  clause: Anl. 2, 2.8
  consistency: true
  # The stations overstate the permanent moment, so their own F_LEd may lie below F_LG_d.
  applies: given(F_LEd) and given(F_LG_d)
  check: F_LG_d <= F_LEd
  remedy:
    en: F_LEd is the force from all loads, the permanent ones included.
    de: F_LEd ist die Kraft aus allen Lasten, einschließlich der ständigen.

T_k_required:
  title: {en: Bond force required, de: Erforderliche Verbundbruchkraft}
  clause: 3.1.1.5
  unit: kN
  formula: gamma_anchorage * F_LEd

l_t_required:
  title: {en: Anchorage length required, de: Erforderliche Verankerungslänge}
  clause: Anl. 2, Gl. (8)
  unit: mm
  cases:
    - when: T_k_required <= T_k_max
      then: l_t_max * (1 - sqrt(max(1 - T_k_required/T_k_max, 0)))
    - when: otherwise
      undefined:
        en: no length anchors more than T_k_max
        de: keine Länge verankert mehr als T_k_max

end_stirrup:
  title: {en: Design of the end stirrups, de: Bemessung der Endbügel}
  clause: [3.1.3, "Anl. 2, Gl. (12)", "Anl. 2, Gl. (14)", "Anl. 2, Gl. (15)", "Anl. 2, Bild 4"]
  topic: [end_stirrups, anchorage]
  by_name: true
  applies: plated and enclosed
  basis: not_in_source
  reason: &sheet_6
    en: Sheet 6 of Anl. 2, with Gl. (12) to (15) and the exemptions from end stirrups, is missing from our copy.
    de: Blatt 6 der Anl. 2, mit Gl. (12) bis (15) und den Ausnahmen von Endbügeln, fehlt in unserer Vorlage.
  duty:
    en: >-
      The end stirrups are of S235JR or S355J2. They and their anchorage are verified by sheet 6 of
      Anl. 2 in the original.
    de: >-
      Die Endbügel sind aus S235JR oder S355J2. Sie und ihre Verankerung sind nach Blatt 6 der Anl.
      2 des Originals nachgewiesen.

end_stirrup_exemption:
  title: {en: Beam without end stirrups, de: Balken ohne Endbügel}
  clause: [3.1.3, "Anl. 2, Bl. 6"]
  topic: [end_stirrups, anchorage]
  by_name: true
  applies: plated and member != 'slab' and not has_stirrups and region == 'span'
  basis: not_in_source
  reason: *sheet_6
  duty:
    en: Soffit plates of a beam need end stirrups. An exemption on sheet 6 of Anl. 2 in the original applies.
    de: Laschen unter Balken brauchen Endbügel. Eine Ausnahme nach Blatt 6 der Anl. 2 des Originals trifft zu.
