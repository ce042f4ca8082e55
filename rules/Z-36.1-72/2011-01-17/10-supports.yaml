# Where the supports lie by the spans, and at which of them the plates do.
has_spans:
  title: {en: The case gives the spans, de: Der Fall nennt die Stützweiten}
  clause: Anl. 2, 1
  condition: given(spans)

n_spans:
  title: {en: Number of spans, de: Anzahl der Felder}
  clause: Anl. 2, 1
  over: spans
  combine: max
  formula: i_span

support_widths:
  title: {en: Widths of the supports, de: Breiten der Auflager}
  description:
    en: One for each support from left to right, or one for all. Each lies centred on its axis.
    de: Eine je Auflager von links nach rechts, oder eine für alle. Jedes liegt mittig zur Achse.
  clause: 3.1.1.5
  input: list
  fields: [b_support]
  numbered_by: i_width
  offered: has_spans or not given(stations)

b_support:
  title: {en: Width of the support, de: Breite des Auflagers}
  clause: 3.1.1.5
  input: number
  unit: mm
  min: 0
  usual: [50, 1500]

i_width:
  title: {en: Number of the width in its list, de: Nummer der Breite in ihrer Liste}
  description: &set_by_rules {en: The checks set it themselves., de: Die Nachweise setzen den Wert selbst.}
  clause: 3.1.1.5
  input: integer

n_widths:
  title: {en: Number of widths given, de: Anzahl der angegebenen Breiten}
  clause: 3.1.1.5
  over: support_widths
  combine: max
  formula: i_width

widths_fit:
  title: {en: Each support has a width, de: Jedes Auflager hat eine Breite}
  clause: 3.1.1.5
  consistency: true
  check: n_widths == 1 or n_widths == n_spans + 1
  about: [support_widths]
  remedy:
    en: Give one width more than there are spans, or a single one for all.
    de: Geben Sie eine Breite mehr an, als es Felder gibt, oder eine einzige für alle.

i_support:
  title: {en: Number of a support, de: Nummer eines Auflagers}
  description: *set_by_rules
  clause: 3.1.1.5
  input: integer
  usual: [1, 50]

n_supports:
  title: {en: Number of supports, de: Anzahl der Auflager}
  clause: 3.1.1.5
  formula: n_spans + 1

supports:
  title: {en: The supports, de: Die Auflager}
  clause: 3.1.1.5
  fields: [i_support]
  sequence: n_supports

l_spans_before:
  title: {en: Spans left of the support, de: Felder links des Auflagers}
  clause: 3.1.1.5
  unit: m
  over: spans
  combine: sum
  formula: l_span if i_span < i_support else 0

x_axis:
  title: {en: Axis of the support, de: Achse des Auflagers}
  clause: 3.1.1.5
  unit: m
  formula: cantilever_left + l_spans_before

b_axis:
  title: {en: Width of that support, de: Breite dieses Auflagers}
  clause: 3.1.1.5
  unit: mm
  over: support_widths
  combine: max
  formula: b_support if n_widths == 1 or i_width == i_support else 0

l_beside:
  title: {en: Shorter span beside the support, de: Kürzeres Feld neben dem Auflager}
  clause: 3.1.1.2
  unit: m
  over: spans
  combine: min
  formula: l_span if i_support - 1 <= i_span <= i_support else 100*m

span_no:
  title: {en: Span under which the plates lie, de: "Feld, unter dem die Laschen liegen"}
  description:
    en: Counted from 1. The plates then end 5 cm from its supports, unless x_start and x_end say otherwise.
    de: Ab 1 gezählt. Die Laschen enden dann 5 cm vor den Auflagern, wenn x_start und x_end fehlen.
  clause: 3.1.1.5
  input: integer
  min: 1
  usual: [1, 50]
  provided: has_spans and n_spans == 1
  default: 1
  offered: has_spans or not given(stations)

support_no:
  title: {en: Support over which the plates lie, de: "Auflager, über dem die Laschen liegen"}
  description:
    en: Counted from 1. The first and the last one are those of the cantilevers.
    de: Ab 1 gezählt. Das erste und das letzte sind die der Kragarme.
  clause: 3.1.1.5
  input: integer
  min: 1
  usual: [1, 50]
  offered: has_spans or not given(stations)

ends_follow:
  title: {en: The ends follow from the supports, de: Die Enden folgen aus den Auflagern}
  clause: 3.1.1.5
  condition: >-
    has_spans and ((given(span_no) or n_spans == 1) and not (plated and local_strengthening)
    if region == 'span' else given(support_no) and not plated)

l_clear:
  title: {en: From the axis to the end of soffit plates, de: Von der Achse bis zum Ende unterer Laschen}
  clause: 3.1.1.5
  unit: mm
  formula: b_axis/2 + (gap_support_max if plated else 0)

reaching_right:
  title: {en: The right end of the part is meant, de: Es geht um das rechte Ende des Teils}
  clause: 3.1.1.5
  condition: true  # rebound for the left one

i_beyond:
  title: {en: Number of the next support on that side, de: Nummer des nächsten Auflagers auf dieser Seite}
  clause: 3.1.1.5
  formula: support_no + 1 if reaching_right else support_no - 1

x_axis_numbered:
  title: {en: Axis of the support that support_no names, de: Achse des Auflagers nach support_no}
  clause: 3.1.1.5
  unit: m
  with: {i_support: support_no}
  formula: x_axis

x_halfway:
  title: {en: Where the part of the next support begins, de: Beginn des Teils am nächsten Auflager}
  clause: 3.1.1.5
  unit: m
  with: {i_support: i_beyond}
  formula: x_axis if carries_top_plates == 'span' else (x_axis + x_axis_numbered) / 2

x_reach_right:
  title: {en: Right end of a support's part without plates, de: Rechtes Ende eines Stützteils ohne Laschen}
  clause: 3.1.1.5
  unit: m
  # Curtailed bars may be too few wherever the span hogs. Others are at their worst over the support.
  formula: x_halfway if curtailed else x_axis + (l_beside/2 if reaching_right else -l_beside/2)

x_reach_left:
  title: {en: Its left end, de: Sein linkes Ende}
  clause: 3.1.1.5
  unit: m
  with: {reaching_right: false}
  formula: x_reach_right

x_start_usual:
  title: {en: Left end by the supports, de: Linkes Ende nach den Auflagern}
  clause: 3.1.1.5
  unit: m
  with: {i_support: span_no if region == 'span' else support_no}
  cases:
    - {when: region == 'span', then: x_axis + l_clear}
    - {when: region != 'span', then: x_reach_left if i_support > 1 else 0}

x_end_usual:
  title: {en: Right end by the supports, de: Rechtes Ende nach den Auflagern}
  clause: 3.1.1.5
  unit: m
  with: {i_support: span_no + 1 if region == 'span' else support_no}
  cases:
    - {when: region == 'span', then: x_axis - l_clear}
    - {when: region != 'span', then: x_reach_right if i_support < n_supports else x_axis + cantilever_right}

x_centre:
  title: {en: Middle of the plates, de: Mitte der Laschen}
  clause: 3.1.1.5
  unit: m
  formula: (x_start + x_end) / 2

l_to_support:
  title: {en: From there to a support that can be theirs, de: "Von dort zu einem Auflager, das infrage kommt"}
  clause: 3.1.1.5
  unit: m
  applies: >-
    (i_support < n_supports and (x_axis < x_centre or i_support == 1)) if region == 'span'
    else carries_top_plates == region
  formula: abs(x_centre - x_axis)

carries_top_plates:
  title: {en: What top plates over the support are, de: Was obere Laschen über dem Auflager sind}
  clause: 3.1.1.5
  choices: [span, inner_support, cantilever]
  cases:
    - {when: 1 < i_support < n_supports, then: "'inner_support'"}
    - when: (i_support == 1 and cantilever_left > 0) or (i_support == n_supports and cantilever_right > 0)
      then: "'cantilever'"
    - {when: otherwise, then: "'span'"}  # an end support, or none at all

region_of_support:
  title: {en: What they are over the support that is named, de: Was sie über dem genannten Auflager sind}
  clause: 3.1.1.5
  choices: [span, inner_support, cantilever]
  with: {i_support: support_no}
  formula: carries_top_plates

l_to_nearest:
  title: {en: Least of those distances, de: Kleinster dieser Abstände}
  clause: 3.1.1.5
  unit: m
  over: supports
  combine: min
  formula: l_to_support

i_if_nearest:
  title: {en: "Number of the support, if it is the nearest", de: "Nummer des Auflagers, wenn es das nächste ist"}
  clause: 3.1.1.5
  applies: min(l_to_support, l_to_nearest + 1*m) <= l_to_nearest
  formula: i_support

i_nearest:
  title: {en: Support that the plates point to, de: "Auflager, auf das die Laschen weisen"}
  clause: 3.1.1.5
  over: supports
  combine: min
  formula: i_if_nearest

i_own:
  title: {en: "Support under the plates, or left of them", de: Auflager unter den Laschen oder links von ihnen}
  clause: 3.1.1.5
  cases:
    - {when: region == 'span' and (given(span_no) or n_spans == 1), then: span_no}
    - {when: region != 'span' and given(support_no), then: support_no}
    - {when: otherwise, then: i_nearest}

i_other:
  title: {en: "That support again, or the one right of a span", de: Dasselbe Auflager oder das rechte des Feldes}
  clause: 3.1.1.5
  formula: i_own + 1 if region == 'span' else i_own

x_axis_left:
  title: {en: Axis behind the left edge, de: Achse hinter dem linken Rand}
  clause: 3.1.1.5
  unit: m
  with: {i_support: i_own}
  formula: x_axis

x_axis_right:
  title: {en: Axis behind the right edge, de: Achse hinter dem rechten Rand}
  clause: 3.1.1.5
  unit: m
  with: {i_support: i_other}
  formula: x_axis

edge_left_by_width:
  title: {en: Left edge by the width of its support, de: Linker Rand nach der Auflagerbreite}
  clause: 3.1.1.5
  unit: m
  with: {i_support: i_own}
  formula: x_axis + sense * b_axis/2

edge_right_by_width:
  title: {en: Right edge by the width of its support, de: Rechter Rand nach der Auflagerbreite}
  clause: 3.1.1.5
  unit: m
  with: {i_support: i_other}
  formula: x_axis - sense * b_axis/2

span_by_spans:
  title: {en: Span by the list of spans, de: Stützweite nach der Liste der Felder}
  clause: 3.1.1.2
  unit: m
  with: {i_support: i_own}
  formula: x_axis_right - x_axis if region == 'span' else l_beside

points_left:
  title: {en: The cantilever points left, de: Der Kragarm zeigt nach links}
  clause: 3.1.1.5
  condition: region == 'cantilever' and has_spans and i_own == 1

cantilever_by_spans:
  title: {en: Length of the plated cantilever, de: Länge des verstärkten Kragarms}
  clause: 3.1.1.2
  unit: m
  formula: cantilever_left if points_left else cantilever_right
