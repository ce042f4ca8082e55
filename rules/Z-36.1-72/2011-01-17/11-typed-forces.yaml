# A typed force is held against the one that the stations give. Where the case lacks something for
# that, the stations must not go unread.

station_has_shear:
  title: {en: Each station gives the shear, de: Jede Stelle nennt die Querkraft}
  clause: 3.1.1.5
  over: stations
  combine: all
  condition: given(V) or given(V_Ed_max)

stations_placed:
  title: {en: The stations can be read between the supports, de: Die Stellen sind zwischen den Auflagern auswertbar}
  clause: 3.1.1.5
  condition: >-
    station_has_shear and (given(x_start) and given(x_end) or ends_follow and given(support_widths))
    and (given(edge_left) and given(edge_right) or has_spans and given(support_widths))

station_has_moment:
  title: {en: Each station gives the moment, de: Jede Stelle nennt das Moment}
  clause: 3.1.1.5
  over: stations
  combine: all
  condition: given(M_Ed) or given(M_Ed_max)

forces_readable:
  title: {en: The greatest forces follow from the case, de: Die größten Schnittgrößen folgen aus dem Fall}
  clause: 3.1.1.5
  condition: has_loads or (given(stations) and station_has_moment and stations_placed)

typed_moment_fits:
  title: {en: M_Edv covers the moment of each station, de: M_Edv deckt das Moment jeder Stelle}
  clause: Anl. 2, Gl. (1)
  consistency: true
  applies: given(stations) and given(M_Edv) and not forces_readable
  over: stations
  check: M_worst_station <= 1.01 * M_Edv
  about: [M_Edv]
  remedy: &place
    en: Correct it, or give x_start, x_end, edge_left, edge_right and each V, so that the stations give it.
    de: Den Wert berichtigen oder x_start, x_end, edge_left, edge_right und jedes V angeben, damit er aus den Stellen folgt.

typed_shear_fits:
  title: {en: V_Ed covers the shear of each station, de: V_Ed deckt die Querkraft jeder Stelle}
  clause: Anl. 2, 2.6
  topic: shear
  consistency: true
  applies: given(stations) and given(V_Ed) and not forces_readable
  over: stations
  check: V_worst_station <= 1.01 * V_Ed
  about: [V_Ed]
  remedy: *place

typed_bonding_moment_fits:
  title: {en: The moment at bonding is part of the design moment, de: Das Moment beim Kleben ist Teil des Bemessungsmoments}
  clause: Anl. 2, 2.3
  consistency: true
  applies: given(M_Ed0) and given(M_Edv)
  check: M_Ed0 <= M_Edv
  about: [M_Ed0]
  remedy:
    en: M_Edv is the moment of all loads, not only of those added after bonding.
    de: M_Edv ist das Moment aller Lasten, nicht nur der nach dem Kleben hinzukommenden.
