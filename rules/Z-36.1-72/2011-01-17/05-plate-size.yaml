# Thickness, width and spacing of the plates (3.1.1.1, 3.1.1.2).

t_L_max:
  title: {en: Greatest thickness, de: Größte Laschendicke}
  clause: 3.1.1.1
  unit: mm
  basis: interpreted
  reason:
    en: The 15 mm are printed for C20/25 and C45/55; they are read as holding for the classes between.
    de: Die 15 mm sind für C20/25 und C45/55 gedruckt; sie gelten hier auch für die Klassen dazwischen.
  formula: 10*mm if concrete <= 'C16/20' else 15*mm

plate_thickness:
  title: {en: Thickness of the plates, de: Laschendicke}
  clause: 3.1.1.1
  scope: true
  applies: plated
  check: 5*mm <= t_L <= t_L_max

plate_width:
  title: {en: Width of the plates, de: Laschenbreite}
  clause: 3.1.1.1
  scope: true
  applies: plated
  check: 10*t_L <= b_L <= 200*mm

d_s_max:
  title: {en: Largest tension bar or tendon, de: Größter Durchmesser der Zug- oder Spannbewehrung}
  clause: 3.1.1.1
  input: number
  unit: mm
  above: 0
  usual: [3, 60]
  derived: d_s_largest

d_s_largest:
  title: {en: Largest of the tension bars, de: Größter Stab der Zugbewehrung}
  clause: 3.1.1.1
  unit: mm
  over: bars
  combine: max
  formula: d_s if in_tension else 0

k_surface:
  title: {en: Factor k_I or k_II of the bar surface, de: Faktor k_I oder k_II der Staboberfläche}
  clause: 3.1.1.1, table
  table:
    row_key: bar_surface
    column_key: bond
    columns:    [good, moderate]
    rows:
      plain:    [3.0, 8.0]
      indented: [2.0, 4.0]
      ribbed:   [1.0, 1.0]

k_reading:
  title: {en: Reading of the brackets in k, de: Lesart der Klammern in k}
  clause: 3.1.1.1
  input: choice
  default: printed
  choices:
    printed:
      en: the bracket of zone I closes at the end; zone II has none
      de: die Klammer in Bereich I schließt am Ende; Bereich II hat keine
    factor_on_all: {en: k_I and k_II multiply everything, de: k_I und k_II gelten für alles}
    constant_outside: {en: the constant stays outside, de: die Konstante steht außerhalb}
  basis: interpreted
  reason:
    en: The bracket in k of zone I never closes; here it closes at the end. Ribbed bars are unaffected.
    de: Die Klammer in k des Bereichs I schließt nicht; hier schließt sie am Ende. Rippenstahl ist unberührt.

k_strength:
  title: {en: Part of k that follows the strength, de: Von der Festigkeit abhängiger Teil von k}
  clause: 3.1.1.1
  empirical: true
  cases:
    - {when: bond == 'good', then: -5.8e-5 * (1.18*f_cm)**2 + 5.5e-3 * (1.18*f_cm)}
    - {when: bond == 'moderate', then: 1.6e-3 * (1.18*f_cm)}

k:
  title: {en: Thickness over bar diameter, de: Dicke je Stabdurchmesser}
  clause: 3.1.1.1
  cases:
    - {when: bond == 'good' and k_reading != 'constant_outside', then: k_surface * (k_strength + 0.1)}
    - {when: bond == 'good' and k_reading == 'constant_outside', then: k_surface * k_strength + 0.1}
    - {when: bond == 'moderate' and k_reading != 'factor_on_all', then: k_surface * k_strength + 0.2}
    - {when: bond == 'moderate' and k_reading == 'factor_on_all', then: k_surface * (k_strength + 0.2)}

k_tested:
  title: {en: That factor with the tested strength, de: Dieser Faktor mit der geprüften Festigkeit}
  clause: [3.1.1.1, "4.2"]
  applies: cubes_tested  # a design strength below the tests may lower k
  with: {f_cm: f_cm_tested}
  formula: k

t_L_bond:
  title: {en: Least thickness for working with the bars, de: Mindestdicke für das Zusammenwirken}
  clause: 3.1.1.1
  unit: mm
  formula: max(k, k_tested) * d_s_max

thickness_for_bars:
  title: {en: Thickness against the bar diameter, de: Laschendicke zum Stabdurchmesser}
  clause: 3.1.1.1
  topic: plates
  detailing: true
  applies: plated
  check: t_L >= t_L_bond

span:
  title: {en: Span, de: Stützweite}
  description:
    en: Over a support, the shorter of the spans beside it; for a cantilever, the span behind it.
    de: Über einer Stütze die kürzere der beiden; beim Kragarm die des anschließenden Feldes.
  clause: 3.1.1.2
  input: number
  unit: m
  above: 0
  max: 100
  usual: [0.8, 40]
  provided: has_spans
  default_formula: span_by_spans

cantilever_length:
  title: {en: Length of the cantilever, de: Kraglänge}
  clause: 3.1.1.2
  input: number
  unit: m
  above: 0
  max: 100
  usual: [0.3, 12]
  provided: has_spans and region == 'cantilever'
  default_formula: cantilever_by_spans

s_L_cantilever:
  title: {en: Greatest spacing on a cantilever, de: Größter Abstand am Kragarm}
  clause: 3.1.1.2
  unit: mm
  applies: region == 'cantilever' or (region == 'inner_support' and given(cantilever_length))
  formula: 0.4 * cantilever_length

s_L_max:
  title: {en: Greatest spacing of the plates, de: Größter Laschenabstand}
  clause: 3.1.1.2
  unit: mm
  formula: min(0.2 * span, s_L_cantilever, 5 * (h_f if member == 't_beam' and region != 'span' else h))

plate_spacing:
  title: {en: Spacing of the plates, de: Laschenabstand}
  clause: 3.1.1.2
  topic: plates
  detailing: true
  applies: plated and (member == 'slab' or n_L > 1)
  check: b_L <= s_L <= s_L_max

a_edge:
  title: {en: From the plate's side to the member's edge, de: Abstand der Laschenkante vom Bauteilrand}
  clause: 3.1.1.2
  input: number
  unit: mm
  min: 0
  usual: {between: [5, 1500], or_zero: true}
  provided: from_loads and member != 'slab' and region == 'span'
  default_formula: max(b_w - b_plated, 0) / 2  # centred under the web

c_nom:
  title: {en: Cover that the existing bars require, de: Erforderliche Betondeckung der vorhandenen Stäbe}
  clause: 3.1.1.2
  input: number
  unit: mm
  above: 0
  usual: [8, 90]

edge_distance:
  title: {en: Edge distance of the plates, de: Randabstand der Laschen}
  clause: 3.1.1.2
  topic: plates
  detailing: true
  applies: plated
  check: a_edge >= c_nom

b_plated:
  title: {en: Width over all plates of a beam, de: Breite über alle Laschen eines Balkens}
  clause: 3.1.1.2
  unit: mm
  formula: b_L if n_L == 1 else b_L + (n_L - 1) * s_L

b_face:
  title: {en: Width of the plated face, de: Breite der verstärkten Seite}
  clause: 3.1.1.2
  unit: mm
  formula: b_w if member == 'beam' or region == 'span' else b_eff

plates_fit:
  title: {en: The plates fit on the beam, de: Die Laschen passen auf den Balken}
  clause: 3.1.1.2
  consistency: true
  applies: plated and member != 'slab'
  check: b_plated + 2*a_edge <= b_face + 2*mm
  about: [n_L, s_L, a_edge, b_w, b_eff]  # a plate that is too wide still fails its clause
  remedy:
    en: Check b_L, n_L, s_L and a_edge. Of two edge distances, give the smaller.
    de: b_L, n_L, s_L und a_edge prüfen. Von zwei Randabständen den kleineren angeben.

tension_only:
  title: {en: Plates in tension only, de: Laschen nur auf Zug}
  clause: 3.1.1.1
  topic: plates
  applies: plated
  duty:
    en: The design gives the plates tension only, and no planned stress pulls them off the concrete.
    de: Die Laschen erhalten nur Zug, und planmäßig zieht keine Spannung sie vom Beton ab.
