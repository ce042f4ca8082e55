# The tension plates and their steel (2.1.1; Anl. 2, 2.1).

steel:
  title: {en: Steel grade of the plates, de: Stahlsorte der Laschen}
  clause: 2.1.1
  input: choice
  choices: [S235JR, S235J0, S235J2, S275JR, S275J0, S275J2, S355JR, S355J0, S355J2, S355K2]

plate_steel:
  title: {en: Steel grade of the plates, de: Stahlsorte der Laschen}
  clause: 2.1.1
  scope: true
  applies: plated
  check: steel in ('S235JR', 'S355J2')

b_L:
  title: {en: Width of one plate, de: Breite einer Lasche}
  clause: 3.1.1.1
  input: number
  unit: mm
  above: 0
  usual: [20, 500]

t_L:
  title: {en: Thickness of the plates, de: Dicke der Laschen}
  clause: 3.1.1.1
  input: number
  unit: mm
  above: 0
  usual: [2, 30]

n_L:
  title: {en: Number of plates side by side on a beam, de: Anzahl der Laschen nebeneinander am Balken}
  clause: 3.1.1.2
  input: integer
  min: 1
  usual: [1, 20]

s_L:
  title: {en: "Spacing of the plates, centre to centre", de: Achsabstand der Laschen}
  clause: 3.1.1.2
  input: number
  unit: mm
  above: 0
  usual: [40, 3000]

A_L:
  title: {en: Area of the plates, de: Querschnitt der Laschen}
  clause: Anl. 2, Gl. (16)
  unit: cm2
  formula: b_L * t_L * (b_w / s_L if member == 'slab' else n_L) if plated else 0

plate_count_fits:
  title: {en: Number and spacing of the plates fill the strip, de: Anzahl und Abstand der Laschen füllen den Streifen}
  clause: 3.1.1.2
  consistency: true
  applies: plated and member == 'slab'
  check: b_w < (n_L + 1) * s_L
  remedy:
    en: The plates of a slab are counted as b_w / s_L. Correct these, or remove n_L.
    de: Die Laschen einer Platte zählen als b_w / s_L. Diese Maße berichtigen oder n_L entfernen.

d_L:
  title: {en: Effective depth of the plates, de: Statische Nutzhöhe der Laschen}
  clause: Anl. 2, Gl. (16)
  unit: mm
  formula: h + t_L/2 if plated else h

E_Lk:
  title: {en: Modulus of the plates, de: Elastizitätsmodul der Laschen}
  clause: ["Anl. 2, 2.1", DIN 18800-1]
  input: number
  unit: N/mm2
  min: 100000
  max: 300000
  usual: [180000, 220000]
  of: DIN-18800-1
  derived: E

f_yLk:
  title: {en: Yield strength of the plates, de: Streckgrenze der Laschen}
  clause: 2.1.1
  input: number
  unit: N/mm2
  above: 0
  usual: [180, 750]
  of: DIN-18800-1
  with: {steel: steel, t: t_L}
  derived: f_y_k

usable_share:
  title: {en: Usable share of the yield strength, de: Nutzbarer Anteil der Streckgrenze}
  clause: 2.1.1
  cases:
    - {when: steel == 'S235JR', then: share_S235JR}
    - {when: otherwise, then: 100*percent}
  unit: "%"

share_S235JR:
  title: {en: Usable share of S235JR, de: Nutzbarer Anteil bei S235JR}
  clause: 2.1.1
  unit: "%"
  basis: interpreted
  reason:
    en: The 80 % hold wherever the yield strength of S235JR is used, in stirrups too, on top of 1.10.
    de: Die 80 % gelten überall, wo die Streckgrenze von S235JR zählt, auch bei Bügeln, zusätzlich zu 1,10.
  formula: 80*percent

gamma_L:
  title: {en: Partial factor of the plates, de: Teilsicherheitsbeiwert der Laschen}
  clause: Anl. 2, 2.1
  formula: 1.10

f_yLd:
  title: {en: Design yield strength of the plates, de: Bemessungsstreckgrenze der Laschen}
  clause: ["Anl. 2, 2.1", 2.1.1]
  unit: N/mm2
  formula: usable_share * f_yLk / gamma_L
