# Plates count in bending only if they keep 3.1.1. The topic `plates` asks for all that this takes;
# bending and the cover line read as much of it as the case gives.

thickness_in_bending:
  title: {en: The plates are thick enough to work with the bars, de: Die Laschen sind dick genug für das Zusammenwirken}
  clause: 3.1.1.1
  topic: &bending [bending, cover_line]
  detailing: true
  applies: plated and given(bar_surface) and (given(bond) or from_loads)
  check: t_L >= t_L_bond

spacing_in_bending:
  title: {en: The plates are close enough to count, de: Die Laschen liegen eng genug für die Anrechnung}
  clause: 3.1.1.2
  topic: *bending
  detailing: true
  applies: >-
    plated and given(s_L) and (member == 'slab' or n_L > 1)
    and (has_spans or given(span) and (region != 'cantilever' or given(cantilever_length)))
  check: b_L <= s_L <= s_L_max

splice_given:
  title: {en: The case mentions a splice, de: Der Fall erwähnt einen Stoß}
  clause: 3.1.1.4
  condition: (given(spliced) and spliced) or given(x_splice) or given(F_L_splice) or given(l_lap)

splice_force_in_bending:
  title: {en: The splice carries the force of the plate, de: Der Stoß überträgt die Kraft der Lasche}
  clause: 3.1.1.4
  topic: *bending
  applies: plated and splice_given
  check: F_L_splice <= F_splice_max

splice_length_in_bending:
  title: {en: The lap lets the plate count, de: Die Überlappung erlaubt die Anrechnung der Lasche}
  clause: 3.1.1.4
  topic: *bending
  detailing: true
  applies: plated and splice_given
  check: l_lap >= l_lap_required
