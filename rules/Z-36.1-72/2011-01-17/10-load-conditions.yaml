# What the loads of every real member keep, and what the statics take for granted.
loads_or_stations:
  title: {en: The forces have one source, de: Die Schnittgrößen haben eine Quelle}
  clause: Anl. 2, 1
  consistency: true
  applies: has_loads
  check: not given(stations)
  about: [stations, g_k, q_k, g_0, point_loads, line_loads]
  remedy:
    en: Give either the loads or the stations.
    de: Geben Sie entweder die Lasten oder die Stellen (stations) an.

own_weight_fits:
  title: {en: The permanent load includes the own weight, de: Die ständige Last enthält das Eigengewicht}
  clause: DIN 1055-100
  consistency: true
  applies: from_loads
  check: g_k >= 22*kN/m**3 * b_w * h  # well below reinforced concrete, and without any flange
  about: [g_k]
  remedy:
    en: Add the weight of the member to g_k. For a slab, give the load on the strip b_w.
    de: Rechnen Sie das Eigengewicht zu g_k hinzu. Bei Platten gilt die Last des Streifens b_w.

bonding_load_fits:
  title: {en: The load at bonding is part of the loads, de: Die Last beim Kleben ist Teil der Lasten}
  clause: Anl. 2, 2.3
  consistency: true
  applies: from_loads
  check: g_0 <= g_k + q_k
  remedy: &unfactored
    en: Give the load that is really present at bonding, without a partial factor.
    de: Geben Sie die beim Kleben wirklich vorhandene Last an, ohne Teilsicherheitsbeiwert.

bonding_point_load_fits:
  title: {en: Each point load at bonding is part of that load, de: Jede Einzellast beim Kleben ist Teil dieser Last}
  clause: Anl. 2, 2.3
  consistency: true
  over: point_loads
  check: G_0 <= G_k + Q_k
  remedy: *unfactored

bonding_line_load_fits:
  title: {en: Each line load at bonding is part of that load, de: Jede Streckenlast beim Kleben ist Teil dieser Last}
  clause: Anl. 2, 2.3
  consistency: true
  over: line_loads
  check: g_0_part <= g_k_part + q_k_part
  remedy: *unfactored

R_Ed:
  title: {en: Design reaction at the station, de: Bemessungswert der Auflagerkraft an der Stelle}
  description: &statics {en: The statics give it., de: Der Wert kommt aus der Statik.}
  clause: Anl. 2, Gl. (19)
  input: number
  unit: kN
  usual: [-100000, 100000]

R_Ed_uniform:
  title: {en: Its part from line loads, de: Ihr Anteil aus Streckenlasten}
  description: *statics
  clause: Anl. 2, Gl. (19)
  input: number
  unit: kN
  usual: [-100000, 100000]

V_Gd:
  title: {en: Design shear from permanent loads, de: Bemessungsquerkraft aus ständigen Lasten}
  description: *statics
  clause: Anl. 2, 2.8
  input: number
  unit: kN
  usual: [-100000, 100000]

V_0:
  title: {en: Shear at bonding, de: Querkraft beim Kleben}
  description: *statics
  clause: Anl. 2, 2.3
  input: number
  unit: kN
  usual: [-100000, 100000]

R_uplift:
  title: {en: Greatest lifting force at a support, de: Größte abhebende Kraft an einem Auflager}
  clause: Anl. 2, 1
  unit: kN
  over: stations
  combine: max
  formula: max(-R_Ed, 0)

supports_held_down:
  title: {en: A support must hold the member down, de: Ein Auflager muss das Bauteil niederhalten}
  clause: Anl. 2, 1
  topic: general
  by_name: true  # a change of load can raise it long after the topic was confirmed
  applies: from_loads and R_uplift > 0
  duty:
    en: Under some arrangement the member lifts off a support. It is anchored there for that force.
    de: In einer Laststellung hebt das Bauteil von einem Auflager ab. Es ist dort für diese Kraft verankert.

system_as_modelled:
  title: {en: The system is a continuous beam, de: Das System ist ein Durchlaufträger}
  clause: Anl. 2, 1
  topic: general
  applies: from_loads
  duty:
    en: >-
      The member has one stiffness throughout and no hinge, and turns freely on supports that do not
      settle. The loads are complete, and the variable ones of a span act together.
    de: >-
      Das Bauteil ist überall gleich steif, hat kein Gelenk und liegt frei drehbar auf unnachgiebigen
      Auflagern. Die Lasten sind vollständig; die veränderlichen eines Feldes wirken gemeinsam.

rest_of_member:
  title: {en: Spans and supports beyond this case, de: Felder und Stützen außerhalb dieses Falls}
  clause: Anl. 2, 1
  topic: general
  applies: has_spans and (n_spans > 1 or cantilever_left > 0 or cantilever_right > 0)
  duty:
    en: Each span, support and cantilever for which this case has no part is verified in bending and shear.
    de: Jedes Feld, jede Stütze und jeder Kragarm ohne eigenen Teil in diesem Fall ist auf Biegung und Querkraft nachgewiesen.
