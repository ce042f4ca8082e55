# Whether a beam needs bonded stirrups, and how they must be anchored (Anl. 1; Gl. (33) to (39)).

shear_stirrups:
  title: {en: Bonded stirrups along the beam, de: Laschenbügel entlang des Balkens}
  clause: 3.1.2
  input: choice
  ordered: true
  choices: &kinds
    none: {en: none, de: keine}
    bonded: {en: anchored by bond, de: durch Klebeverbund verankert}
    anchored: {en: anchored in the compression zone, de: in der Druckzone verankert}
  provided: from_loads and not (given(s_LB) or given(b_LB))
  default: none

V_waiver:
  title: {en: Greatest shear without bonded stirrups, de: Größte Querkraft ohne Laschenbügel}
  clause: ["Anl. 2, Gl. (33)", "Anl. 2, Gl. (34)"]
  unit: kN
  applies: member != 'slab' and plated  # the limit is for the bond of plates without stirrups round them
  formula: 0.9 * (tau_PB1 if member == 't_beam' else tau_B1) * b_w * z_s

V_bond_anchored:
  title: {en: Greatest shear for stirrups anchored by bond, de: Größte Querkraft bei Klebeverankerung}
  clause: Anl. 2, Gl. (38)
  unit: kN
  formula: tau_PB1 * b_w * z_s

stirrups_waived:
  title: {en: No bonded stirrups are needed, de: Laschenbügel sind entbehrlich}
  clause: ["Anl. 2, 2.6.2", "Anl. 1, Bl. 1"]
  condition: V_Ed_red <= V_Eds and (not plated or V_Ed <= V_waiver)

bond_suffices:
  title: {en: Stirrups may be anchored by bond, de: Klebeverankerung der Bügel genügt}
  clause: ["Anl. 1, Bl. 3", "Anl. 1, Bl. 2", "Anl. 2, Gl. (38)", "Anl. 2, Gl. (39)"]
  condition: V_Ed_red <= V_Eds and V_Ed <= V_bond_anchored and F_bu_d <= T_k_stirrup / gamma_B

stirrup_need:
  title: {en: Bonded stirrups required, de: Erforderliche Laschenbügel}
  clause: ["Anl. 2, 2.6.2", "Anl. 1, Bl. 1", "Anl. 1, Bl. 2", "Anl. 1, Bl. 3"]
  ordered: true
  choices: *kinds
  applies: member != 'slab'
  cases:
    - {when: stirrups_waived, then: "'none'"}
    - {when: not stirrups_waived and bond_suffices, then: "'bonded'"}
    - {when: otherwise, then: "'anchored'"}

V_links_at_edge:
  title: {en: Shear at the edge that the cast-in links allow, de: Querkraft am Rand nach der inneren Bewehrung}
  clause: Anl. 2, 2.6.2
  unit: kN
  formula: V_Eds + V_Ed - V_Ed_red if direct_support else V_Eds

V_beyond_overview:
  title: {en: Shear allowed although Anl. 1 asks more, de: Zulässige Querkraft trotz strengerer Anl. 1}
  clause: ["Anl. 2, 2.6.2", "Anl. 1, Bl. 1"]
  unit: kN
  basis: interpreted
  reason:
    en: Without bonded stirrups Anl. 1 also demands V_Ed <= V_Rd,ct, which is not shown here. Anl. 2, 2.6.2 does not, and is followed.
    de: Ohne Laschenbügel verlangt Anl. 1 auch V_Ed <= V_Rd,ct, was hier nicht belegt ist. Es gilt Anl. 2, 2.6.2, die das nicht verlangt.
  formula: min(V_links_at_edge, V_waiver)

V_without_stirrups:
  title: {en: Shear allowed without bonded stirrups, de: Zulässige Querkraft ohne Laschenbügel}
  clause: Anl. 2, 2.6.2
  unit: kN
  # Both branches give the same force. The first carries the note, so A_sl is never asked for.
  formula: >-
    V_beyond_overview if plated and stirrups_waived and (not given(A_sl) or V_Ed_red > V_Rd_ct)
    else min(V_links_at_edge, V_waiver)

stirrup_waiver:
  title: {en: Beam without bonded stirrups, de: Balken ohne Laschenbügel}
  clause: ["Anl. 2, 2.6.2", "Anl. 2, Gl. (33)", "Anl. 2, Gl. (34)", "1.2"]
  topic: shear
  applies: member != 'slab' and shear_stirrups == 'none'
  check: V_Ed <= V_without_stirrups

stirrup_anchorage_kind:
  title: {en: The stirrups are anchored as required, de: Die Laschenbügel sind wie nötig verankert}
  clause: ["Anl. 2, 2.6.2", "1.2"]
  topic: shear
  applies: has_shear_stirrups
  check: shear_stirrups >= stirrup_need or shear_stirrups == 'anchored'

share_of_plates:
  title: {en: Share of the shear that goes with the plates, de: "Anteil der Querkraft, der zu den Laschen gehört"}
  clause: Anl. 2, Gl. (36)
  formula: (eta_B - 1) / eta_B if plated and eta_B > 1 else 0

V_EdL:
  title: {en: Shear for the bonded stirrups, de: Querkraft für die Laschenbügel}
  clause: ["Anl. 2, Gl. (36)", "Anl. 2, Gl. (37)"]
  unit: kN
  formula: max(share_of_plates * V_Ed_red, V_Ed_red - V_Eds, 0)

tau_0VL:
  title: {en: Shear stress for the bonded stirrups, de: Schubspannungsanteil der Laschenbügel}
  clause: Anl. 2, Gl. (35)
  unit: N/mm2
  formula: V_EdL / (b_w * z_s)

stirrup_share:
  title: {en: Share of the bonded stirrups, de: Anteil der Laschenbügel}
  clause: Anl. 2, Gl. (35)
  topic: shear
  applies: member != 'slab' and not stirrups_waived
  check: tau_0VL <= tau_LB
