# The existing longitudinal bars, in groups.

bars:
  title: {en: Groups of longitudinal bars, de: Gruppen der Längsbewehrung}
  description:
    en: At the section of the greatest moment; for a slab, those within b_w.
    de: Im Schnitt des größten Moments; bei einer Platte die Stäbe in der Breite b_w.
  clause: Anl. 2, Gl. (21)
  input: list
  fields: [n, d_s, d, in_tension]

n:
  title: {en: Number of bars in the group, de: Anzahl der Stäbe der Gruppe}
  description:
    en: In a slab it need not be whole.
    de: Bei einer Platte muss sie nicht ganz sein.
  clause: Anl. 2, Gl. (21)
  input: number
  above: 0
  usual: [0.5, 100]

d_s:
  title: {en: Diameter of the bars, de: Stabdurchmesser}
  clause: Anl. 2, Gl. (21)
  input: number
  unit: mm
  above: 0
  usual: [3, 45]

d:
  title: {en: Depth of the group from the compressed edge, de: Abstand der Gruppe vom Druckrand}
  clause: Anl. 2, Gl. (16)
  input: number
  unit: mm
  above: 0
  usual: [10, 3000]

in_tension:
  title: {en: The group is tension reinforcement, de: Die Gruppe ist Zugbewehrung}
  description:
    en: No for bars in the compression zone. They count in the strain plane only.
    de: Nein für Stäbe in der Druckzone. Sie zählen nur in der Dehnungsebene.
  clause: Anl. 2, 2.3
  input: boolean
  default: true

bar_factor:
  title: {en: Share of the tension bars in the section, de: Anteil der Zugbewehrung im Schnitt}
  clause: Anl. 2, 2.3
  formula: 1  # rebound along the member, where bars are curtailed

A_group:
  title: {en: Area of the group, de: Querschnitt der Gruppe}
  clause: Anl. 2, 2.3
  unit: cm2
  formula: n * pi * d_s**2 / 4 * (bar_factor if in_tension else 1)

A_s:
  title: {en: Area of the tension bars, de: Querschnitt der Zugbewehrung}
  clause: Anl. 2, Gl. (16)
  unit: cm2
  over: bars
  combine: sum
  formula: A_group if in_tension else 0

d_m:
  title: {en: Effective depth of the tension bars, de: Statische Nutzhöhe der Zugbewehrung}
  clause: Anl. 2, Gl. (16)
  unit: mm
  over: bars
  combine: sum
  formula: d * A_group / A_s if in_tension else 0

d_max:
  title: {en: Depth of the outermost bars, de: Abstand der äußersten Stäbe vom Druckrand}
  clause: Anl. 2, 2.3
  unit: mm
  over: bars
  combine: max
  formula: d

bars_fit:
  title: {en: Each bar group lies where it is said to, de: Jede Stabgruppe liegt wie angegeben}
  clause: Anl. 2, 2.3
  consistency: true
  over: bars
  check: h/3 < d < h if in_tension else d < h/2
  remedy:
    en: Measure d from the compressed edge, and give compression bars in_tension = no.
    de: d vom Druckrand messen und Druckbewehrung mit in_tension = no angeben.

bars_fit_width:
  title: {en: Each bar group fits the width, de: Jede Stabgruppe passt in die Breite}
  clause: Anl. 2, 2.3
  consistency: true
  over: bars
  check: n * d_s <= (b_eff if member == 't_beam' and (region != 'span' or not in_tension) else b_w)
  remedy:
    en: Check the number of bars, and give each layer as a group of its own.
    de: Die Stabanzahl prüfen und jede Lage als eigene Gruppe angeben.

bars_fit_strip:
  title: {en: The bars are those of the slab's strip, de: Die Stäbe gehören zum Streifen der Platte}
  clause: Anl. 2, 2.3
  consistency: true
  applies: member == 'slab'
  check: 0.05*percent <= A_s / (b_w * d_m) <= 3*percent  # wide of what slabs are built with
  remedy:
    en: Give the bars that lie within b_w, usually 1 m, and check the units.
    de: Die Stäbe innerhalb von b_w angeben, meist 1 m, und die Einheiten prüfen.

c_bars:
  title: {en: Cover of the outermost bars, de: Betondeckung der äußersten Stäbe}
  clause: "4.3"
  unit: mm
  over: bars
  combine: min
  formula: h - d - d_s/2

cover_of_bars:
  title: {en: Cover that the depth of the bars leaves, de: Betondeckung nach der Lage der Stäbe}
  clause: "4.3"
  topic: [plates, bending, cover_line, anchorage, support]
  detailing: true
  applies: given(bars) and given(h)
  check: c_bars >= 10*mm

f_yk:
  title: {en: Yield strength of the existing bars, de: Streckgrenze des vorhandenen Betonstahls}
  clause: Anl. 2, Gl. (5)
  input: number
  unit: N/mm2
  above: 0
  usual: [180, 750]

E_s:
  title: {en: Modulus of the bars, de: Elastizitätsmodul des Betonstahls}
  clause: Anl. 2, 2.1
  input: number
  unit: N/mm2
  min: 100000
  max: 300000
  usual: [180000, 220000]
  of: DIN-1045-1
  derived: E_s

gamma_s:
  title: {en: Partial factor of the bars, de: Teilsicherheitsbeiwert des Betonstahls}
  clause: Anl. 2, Gl. (4)
  of: DIN-1045-1
  formula: gamma_s

f_yd:
  title: {en: Design yield strength of the bars, de: Bemessungsstreckgrenze des Betonstahls}
  clause: Anl. 2, 2.1
  unit: N/mm2
  formula: f_yk / gamma_s

bar_surface:
  title: {en: Surface of the bars, de: Oberfläche des Betonstahls}
  clause: 3.1.1.1, table
  input: choice
  choices:
    plain: {en: plain, de: glatt}
    indented: {en: indented, de: profiliert}
    ribbed: {en: ribbed, de: gerippt}

bond:
  title: {en: Bond conditions of the bars, de: Verbundbedingungen des Betonstahls}
  clause: 3.1.1.1
  input: choice
  choices:
    good: {en: zone I, de: Verbundbereich I}
    moderate: {en: zone II, de: Verbundbereich II}
  provided: from_loads
  default_formula: bond_by_position

bond_by_position:
  title: {en: Bond conditions by the position of the bars, de: Verbundbedingungen nach der Lage der Stäbe}
  clause: 3.1.1.1
  choices: [good, moderate]
  basis: recalled
  reason:
    en: By DIN 1045-1, 12.4, bars up to 300 mm above the soffit have good bond.
    de: Nach DIN 1045-1, 12.4 haben Stäbe bis 300 mm über der Unterseite guten Verbund.
  formula: "'good' if (h - d_m if region == 'span' else d_max) <= 300*mm else 'moderate'"

bond_fits_position:
  title: {en: Top bars with good bond lie low enough, de: Obere Stäbe mit gutem Verbund liegen tief genug}
  clause: 3.1.1.1
  consistency: true
  applies: region != 'span' and bond == 'good'
  basis: recalled
  reason:
    en: By DIN 1045-1, 12.4, bond is good up to 300 mm above the soffit, and from 300 mm below the top.
    de: Nach DIN 1045-1, 12.4 ist der Verbund bis 300 mm über der Unterkante und ab 300 mm unter der Oberkante gut.
  check: d_max <= 300*mm or h - d_max >= 300*mm
  about: [bond]
  remedy:
    en: Set bond to moderate.
    de: bond auf moderate setzen.
