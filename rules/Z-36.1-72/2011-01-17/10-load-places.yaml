# The statics refuse a load that lies off the member. These rules say which one it is.
l_spans:
  title: {en: Sum of the spans, de: Summe der Stützweiten}
  clause: Anl. 2, 1
  unit: m
  over: spans
  combine: sum
  formula: l_span

l_member:
  title: {en: Length of the member, de: Länge des Bauteils}
  clause: Anl. 2, 1
  unit: m
  formula: cantilever_left + l_spans + cantilever_right

point_load_fits:
  title: {en: Each point load lies on the member, de: Jede Einzellast liegt auf dem Bauteil}
  clause: Anl. 2, 1
  consistency: true
  over: point_loads
  check: x_load <= l_member
  remedy: &from_left
    en: Give positions in metres from the left end of the member.
    de: Geben Sie die Lagen in Metern ab dem linken Ende des Bauteils an.

line_load_fits:
  title: {en: Each line load runs along the member, de: Jede Streckenlast läuft entlang des Bauteils}
  clause: Anl. 2, 1
  consistency: true
  over: line_loads
  check: x_load_start < x_load_end <= l_member
  remedy: *from_left
