# Anchors and laps of the bonded stirrups (2.1.1, 3.1.2).

anchor_kind:
  title: {en: Anchor in the compression zone, de: Verankerung in der Druckzone}
  clause: [2.1.1, 3.1.2]
  input: choice
  choices:
    bolt: {en: anchor bolt, de: Ankerschraube}
    approved_anchor: {en: approved anchor or bonded anchor, de: zugelassener Dübel oder Klebeanker}

has_bolts:
  title: {en: Bolts anchor the stirrups, de: Schrauben verankern die Bügel}
  clause: 2.1.1
  condition: >-
    member != 'slab' and shear_stirrups == 'anchored'
    and (anchor_kind == 'bolt' or (given(bolt_grade) and given(A_bolt)))

bolt_grade:
  title: {en: Grade of the anchor bolts, de: Festigkeitsklasse der Ankerschrauben}
  clause: 2.1.1
  input: choice
  choices: ["3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9"]

bolt_grade_permitted:
  title: {en: Grade of the anchor bolts, de: Festigkeitsklasse der Ankerschrauben}
  clause: 2.1.1
  topic: shear
  detailing: true
  applies: has_bolts
  check: bolt_grade in ('4.6', '5.6', '8.8', '10.9')

F_anchor_d:
  title: {en: Force to anchor for one leg, de: Zu verankernde Kraft eines Schenkels}
  clause: 3.1.2
  unit: kN
  formula: 2/3 * F_bu_d

F_anchor_Rd:
  title: {en: Design resistance of the anchorage of one leg, de: Widerstand der Verankerung eines Schenkels}
  description:
    en: From the anchor's approval or the standards, with the concrete and the connection to the leg.
    de: Nach der Zulassung des Ankers oder den Normen, samt Beton und Anschluss an den Schenkel.
  clause: 3.1.2
  input: number
  unit: kN
  above: 0
  usual: [1, 500]

stirrup_anchor:
  title: {en: Anchorage in the compression zone, de: Verankerung in der Druckzone}
  clause: 3.1.2
  topic: shear
  applies: member != 'slab' and shear_stirrups == 'anchored'
  check: F_anchor_d <= F_anchor_Rd

A_bolt:
  title: {en: Stress area of the bolts of one leg, de: Spannungsquerschnitt der Schrauben eines Schenkels}
  clause: 2.1.1
  input: number
  unit: mm2
  above: 0
  usual: [15, 2500]

N_bolt_Rd:
  title: {en: Tension resistance of those bolts, de: Grenzzugkraft dieser Schrauben}
  clause: 2.1.1
  unit: kN
  of: DIN-18800-1
  with: {bolt_grade: bolt_grade, A_Sp: A_bolt}
  formula: N_R_d

bolt_strength:
  title: {en: Steel of the anchor bolts, de: Stahl der Ankerschrauben}
  clause: [2.1.1, 3.1.2]
  topic: shear
  applies: has_bolts
  check: F_anchor_d <= N_bolt_Rd

anchors_approved:
  title: {en: Approval of the anchors, de: Zulassung der Dübel}
  clause: [2.1.1, 3.1.2]
  topic: shear
  by_name: true
  applies: member != 'slab' and shear_stirrups == 'anchored' and anchor_kind == 'approved_anchor'
  duty:
    en: The anchors are approved for this use. Bonded anchors serve only where the top is out of reach.
    de: Die Dübel sind dafür zugelassen. Klebeanker dienen nur, wo das Bauteil von oben unzugänglich ist.

stirrups_lapped:
  title: {en: A bonded lap closes the stirrups, de: Ein geklebter Stoß schließt die Bügel}
  clause: 3.1.2
  input: boolean
  provided: from_loads
  default: false

has_stirrup_lap:
  title: {en: The case describes a lap of the stirrups, de: Der Fall beschreibt einen Bügelstoß}
  clause: 3.1.2
  condition: has_shear_stirrups and (stirrups_lapped or given(l_lap_LB))

l_lap_LB:
  title: {en: Lap of the stirrups, de: Übergreifungslänge der Bügel}
  clause: 3.1.2
  input: number
  unit: mm
  above: 0
  usual: [40, 2000]

T_k_lap:
  title: {en: Bond force of the lap, de: Verbundbruchkraft des Bügelstoßes}
  clause: 3.1.2
  unit: kN
  basis: interpreted
  reason:
    en: The lap carries the force of one leg, with the factor 1.5 and the f_cm of the member.
    de: Der Stoß überträgt die Kraft eines Schenkels, mit dem Beiwert 1,5 und dem f_cm des Bauteils.
  with: {b_L: b_LB, t_L: t_LB, E_Lk: E_LBk, l_t: l_lap_LB, f_ctm_bond: 3.0*MPa}
  formula: T_k  # Gl. (9) is Gl. (8) solved for the force

stirrup_lap_force:
  title: {en: Bond in the lap of the stirrups, de: Verbund im Bügelstoß}
  clause: 3.1.2
  topic: shear
  applies: has_stirrup_lap
  check: F_bu_d <= T_k_lap / gamma_B

stirrup_lap_length:
  title: {en: The lap spans the plates, de: Der Bügelstoß überdeckt die Laschen}
  clause: 3.1.2
  topic: shear
  detailing: true
  applies: plated and has_stirrup_lap
  basis: interpreted
  reason:
    en: The total width of several plates is read as including the gaps between them.
    de: Zur Gesamtbreite mehrerer Laschen zählen die Lücken zwischen ihnen.
  check: l_lap_LB >= b_plated
