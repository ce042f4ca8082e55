# The bonded stirrups along a beam (3.1.2; Anl. 2, 2.6.2). Each has two legs.

has_shear_stirrups:
  title: {en: The beam has bonded stirrups, de: Der Balken hat Laschenbügel}
  clause: 3.1.2
  condition: member != 'slab' and shear_stirrups != 'none'

steel_LB:
  title: {en: Steel grade of the stirrups, de: Stahlsorte der Laschenbügel}
  clause: 2.1.1
  input: choice
  choices: [S235JR, S235J0, S235J2, S275JR, S275J0, S275J2, S355JR, S355J0, S355J2, S355K2]

stirrup_steel:
  title: {en: Steel grade of the stirrups, de: Stahlsorte der Laschenbügel}
  clause: 2.1.1
  topic: shear
  detailing: true
  applies: has_shear_stirrups
  check: steel_LB in ('S235JR', 'S355J2')

b_LB:
  title: {en: Width of a stirrup, de: Breite eines Laschenbügels}
  clause: Anl. 2, Gl. (41)
  input: number
  unit: mm
  above: 0
  usual: [15, 400]

t_LB:
  title: {en: Thickness of a stirrup, de: Dicke eines Laschenbügels}
  clause: Anl. 2, Gl. (41)
  input: number
  unit: mm
  above: 0
  usual: [1.5, 25]

s_LB:
  title: {en: "Spacing of the stirrups, centre to centre", de: Achsabstand der Laschenbügel}
  clause: 3.1.2
  input: number
  unit: mm
  above: 0
  usual: [50, 2500]

alpha_LB:
  title: {en: Angle of the stirrups to the axis, de: Winkel der Laschenbügel zur Achse}
  clause: 3.1.2
  input: number
  unit: °
  above: 0
  max: 180
  usual: [10, 180]
  provided: from_loads
  default: 90

E_LBk:
  title: {en: Modulus of the stirrups, de: Elastizitätsmodul der Laschenbügel}
  clause: Anl. 2, 2.1
  input: number
  unit: N/mm2
  min: 100000
  max: 300000
  usual: [180000, 220000]
  of: DIN-18800-1
  derived: E

f_yLBk:
  title: {en: Yield strength of the stirrups, de: Streckgrenze der Laschenbügel}
  clause: 2.1.1
  input: number
  unit: N/mm2
  above: 0
  usual: [180, 750]
  of: DIN-18800-1
  with: {steel: steel_LB, t: t_LB}
  derived: f_y_k

stirrup_direction:
  title: {en: Stirrups square to the axis, de: Laschenbügel rechtwinklig zur Achse}
  clause: 3.1.2
  topic: shear
  detailing: true
  applies: has_shear_stirrups
  check: alpha_LB == 90*deg

s_LB_max:
  title: {en: Greatest spacing of the stirrups, de: Größter Abstand der Laschenbügel}
  clause: 3.1.2
  unit: mm
  formula: h if shear_stirrups == 'anchored' else h/2

stirrup_spacing:
  title: {en: Spacing of the stirrups, de: Abstand der Laschenbügel}
  clause: 3.1.2
  topic: shear
  detailing: true
  applies: has_shear_stirrups
  check: b_LB <= s_LB <= s_LB_max

sigma_LB:
  title: {en: Design stress of the stirrups, de: Bemessungsspannung der Laschenbügel}
  clause: Anl. 2, 2.6.2
  unit: N/mm2
  with: {steel: steel_LB, f_yLk: f_yLBk}
  formula: f_yLd

V_Rd_sy_LB:
  title: {en: Resistance of the stirrups, de: Widerstand der Laschenbügel}
  clause: Anl. 2, 2.6.2
  unit: kN
  of: DIN-1045-1
  with: {a_sw: 2 * b_LB * t_LB / s_LB, f_yd: sigma_LB, z: z_s, cot_theta: cot_theta, alpha: 90*deg}
  formula: V_Rd_sy

stirrup_strength:
  title: {en: Steel of the stirrups, de: Stahl der Laschenbügel}
  clause: Anl. 2, 2.6.2
  topic: shear
  applies: has_shear_stirrups and not stirrups_waived
  check: V_EdL <= V_Rd_sy_LB

F_bu_d:
  title: {en: Force in one leg, de: Kraft in einem Bügelschenkel}
  clause: Anl. 2, Gl. (39)
  input: number
  unit: kN
  min: 0
  usual: {between: [0.2, 2000], or_zero: true}
  action: magnitude
  derived: V_EdL * s_LB / (2 * z_s * cot_theta)

l_bond_LB:
  title: {en: Bonded length of one leg, de: Klebelänge eines Bügelschenkels}
  clause: Anl. 2, Gl. (40)
  input: number
  unit: mm
  above: 0
  usual: [60, 3000]

h_web:
  title: {en: Height of the web, de: Steghöhe}
  clause: Anl. 2, 2.6.2
  unit: mm
  formula: h - h_f if member == 't_beam' else h

leg_fits:
  title: {en: The bonded length fits the web, de: Die Klebelänge passt zum Steg}
  clause: Anl. 2, 2.6.2
  consistency: true
  applies: member != 'slab' and shear_stirrups == 'bonded'
  check: l_bond_LB <= h_web + 5*mm
  about: [l_bond_LB]
  remedy:
    en: Give the length of one leg on the side of the web, without the part under the beam.
    de: Die Länge eines Schenkels an der Stegseite angeben, ohne den Teil unter dem Balken.

bonded_over_web:
  title: {en: Stirrups bonded over the whole web, de: Laschenbügel über die ganze Steghöhe verklebt}
  clause: Anl. 2, 2.6.2
  topic: shear
  detailing: true
  applies: has_shear_stirrups and (shear_stirrups == 'bonded' or given(l_bond_LB))
  basis: interpreted
  reason:
    en: The whole web is read as 95 % of its height, which leaves room for the bend and for rounding.
    de: Als gesamte Steghöhe gelten 95 % davon; das lässt Raum für die Biegung des Bügels und für Rundung.
  check: l_bond_LB >= 0.95*h_web

T_k_stirrup:
  title: {en: Bond force of one leg, de: Verbundbruchkraft eines Bügelschenkels}
  clause: ["Anl. 2, Gl. (40)", "Anl. 2, Gl. (41)", "Anl. 2, Gl. (42)"]
  unit: kN
  with: {b_L: b_LB, t_L: t_LB, E_Lk: E_LBk, l_t: l_bond_LB / 2}
  formula: T_k

stirrup_bond:
  title: {en: Bond of one leg, de: Klebeverbund eines Bügelschenkels}
  clause: Anl. 2, Gl. (39)
  topic: shear
  applies: member != 'slab' and shear_stirrups == 'bonded' and not stirrups_waived
  check: F_bu_d <= T_k_stirrup / gamma_B

stirrup_layout:
  title: {en: Stirrups enclose the tension zone, de: Laschenbügel umschließen die Zugzone}
  clause: Anl. 2, 2.6.2
  topic: shear
  applies: has_shear_stirrups
  duty:
    en: >-
      The steel stirrups enclose the tension zone and the plates, and are bonded over the whole web.
      Carbon laminates in their place need an approval of their own.
    de: >-
      Die Stahlbügel umschließen Zugzone und Laschen und sind über den ganzen Steg verklebt.
      Kohlefaserlaminate an ihrer Stelle brauchen eine eigene Zulassung.
