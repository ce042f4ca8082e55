# The member as a continuous beam, with its characteristic loads. The stations follow from them.
spans:
  title: {en: Spans from left to right, de: Stützweiten von links nach rechts}
  description:
    en: Between the axes of the supports. With the loads g_k, q_k and g_0 they take the place of stations.
    de: Zwischen den Auflagerachsen. Mit den Lasten g_k, q_k und g_0 ersetzen sie die Stellen (stations).
  clause: Anl. 2, 1
  input: list
  fields: [l_span]
  numbered_by: i_span
  offered: not given(stations)

l_span:
  title: {en: Length of the span, de: Länge des Feldes}
  clause: Anl. 2, 1
  input: number
  unit: m
  above: 0
  max: 100
  usual: [0.8, 40]

i_span:
  title: {en: Number of the span in its list, de: Nummer des Feldes in seiner Liste}
  description: &set_by_rules {en: The checks set it themselves., de: Die Nachweise setzen den Wert selbst.}
  clause: Anl. 2, 1
  input: integer

cantilever_left:
  title: {en: Cantilever at the left end, de: Kragarm am linken Ende}
  description:
    en: From the axis of its support. All positions then count from its tip.
    de: Ab der Achse seines Auflagers. Alle Lagen zählen dann ab seiner Spitze.
  clause: Anl. 2, 1
  input: number
  unit: m
  min: 0
  max: 100
  usual: {between: [0.1, 12], or_zero: true}
  default: 0
  offered: not given(stations)

cantilever_right:
  title: {en: Cantilever at the right end, de: Kragarm am rechten Ende}
  description: {en: From the axis of its support., de: Ab der Achse seines Auflagers.}
  clause: Anl. 2, 1
  input: number
  unit: m
  min: 0
  max: 100
  usual: {between: [0.1, 12], or_zero: true}
  default: 0
  offered: not given(stations)

g_k:
  title: {en: Permanent load on the whole length, de: Ständige Last auf ganzer Länge}
  description:
    en: Characteristic, with the member's own weight. For a slab, on the strip b_w.
    de: Charakteristisch, mit dem Eigengewicht des Bauteils. Bei Platten auf dem Streifen b_w.
  clause: DIN 1055-100
  input: number
  unit: kN/m
  min: 0
  usual: [0.5, 1000]
  action: relieving  # it shortens the hogging zone that the variable load of another span makes
  offered: not given(stations)

q_k:
  title: {en: Variable load on the whole length, de: Veränderliche Last auf ganzer Länge}
  description:
    en: Characteristic. It is set span by span.
    de: Charakteristisch. Sie wird feldweise angesetzt.
  clause: DIN 1055-100
  input: number
  unit: kN/m
  min: 0
  usual: {between: [0.2, 1000], or_zero: true}
  action: signed
  offered: not given(stations)

g_0:
  title: {en: Load present at bonding, de: Beim Kleben vorhandene Last}
  description:
    en: On the whole length, without a factor. Too high a value is not cautious.
    de: Auf ganzer Länge, ohne Beiwert. Ein zu hoher Wert liegt nicht auf der sicheren Seite.
  clause: Anl. 2, 2.3
  input: number
  unit: kN/m
  min: 0
  usual: {between: [0.5, 1000], or_zero: true}
  action: relieving
  offered: not given(stations)

point_loads:
  title: {en: Point loads, de: Einzellasten}
  clause: DIN 1055-100
  input: list
  min_items: 0
  fields: [x_load, G_k, Q_k, G_0]
  offered: not given(stations)

x_load:
  title: {en: Position of the load, de: Lage der Last}
  description: &from_left {en: From the left end of the member., de: Ab dem linken Ende des Bauteils.}
  clause: DIN 1055-100
  input: number
  unit: m
  min: 0
  usual: {between: [0.01, 300], or_zero: true}

G_k:
  title: {en: Permanent point load, de: Ständige Einzellast}
  clause: DIN 1055-100
  input: number
  unit: kN
  min: 0
  usual: {between: [0.5, 5000], or_zero: true}
  action: relieving
  provided: given(Q_k)
  default: 0

Q_k:
  title: {en: Variable point load, de: Veränderliche Einzellast}
  clause: DIN 1055-100
  input: number
  unit: kN
  min: 0
  usual: {between: [0.5, 5000], or_zero: true}
  action: signed
  default: 0

G_0:
  title: {en: Point load present at bonding, de: Beim Kleben vorhandene Einzellast}
  clause: Anl. 2, 2.3
  input: number
  unit: kN
  min: 0
  usual: {between: [0.5, 5000], or_zero: true}
  action: relieving
  provided: G_k == 0
  default: 0

line_loads:
  title: {en: Loads on part of the length, de: Teilstreckenlasten}
  description: {en: They come on top of g_k and q_k., de: Sie kommen zu g_k und q_k hinzu.}
  clause: DIN 1055-100
  input: list
  min_items: 0
  fields: [x_load_start, x_load_end, g_k_part, q_k_part, g_0_part]
  offered: not given(stations)

x_load_start:
  title: {en: Start of the load, de: Anfang der Last}
  description: *from_left
  clause: DIN 1055-100
  input: number
  unit: m
  min: 0
  usual: {between: [0.01, 300], or_zero: true}

x_load_end:
  title: {en: End of the load, de: Ende der Last}
  description: *from_left
  clause: DIN 1055-100
  input: number
  unit: m
  above: 0
  usual: [0.01, 300]

g_k_part:
  title: {en: Permanent load on that part, de: Ständige Last auf dieser Strecke}
  clause: DIN 1055-100
  input: number
  unit: kN/m
  min: 0
  usual: {between: [0.2, 1000], or_zero: true}
  action: relieving
  provided: given(q_k_part)
  default: 0

q_k_part:
  title: {en: Variable load on that part, de: Veränderliche Last auf dieser Strecke}
  clause: DIN 1055-100
  input: number
  unit: kN/m
  min: 0
  usual: {between: [0.2, 1000], or_zero: true}
  action: signed
  default: 0

g_0_part:
  title: {en: Load on that part at bonding, de: Last auf dieser Strecke beim Kleben}
  clause: Anl. 2, 2.3
  input: number
  unit: kN/m
  min: 0
  usual: {between: [0.2, 1000], or_zero: true}
  action: relieving
  provided: g_k_part == 0
  default: 0

has_loads:
  title: {en: The case gives loads, de: Der Fall nennt Lasten}
  clause: DIN 1055-100
  condition: given(g_k) or given(q_k) or given(g_0) or given(point_loads) or given(line_loads)

from_loads:
  title: {en: The forces follow from the loads, de: Die Schnittgrößen folgen aus den Lasten}
  clause: Anl. 2, 1
  condition: has_loads and not given(stations)

gamma_G_sup:
  title: {en: Upper factor of the permanent loads, de: Oberer Beiwert der ständigen Lasten}
  clause: ["Anl. 2, 2.1", DIN 1055-100]
  of: DIN-1055-100
  formula: gamma_G_sup

gamma_G_inf:
  title: {en: Lower factor of the permanent loads, de: Unterer Beiwert der ständigen Lasten}
  clause: ["Anl. 2, 2.1", DIN 1055-100]
  of: DIN-1055-100
  formula: gamma_G_inf

gamma_Q:
  title: {en: Factor of the variable loads, de: Beiwert der veränderlichen Lasten}
  clause: ["Anl. 2, 2.1", DIN 1055-100]
  of: DIN-1055-100
  formula: factor_Q
