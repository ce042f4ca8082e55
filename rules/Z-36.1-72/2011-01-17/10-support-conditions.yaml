# What a case that gives both the spans and typed positions must keep.
has_such_support:
  title: {en: A support can carry these top plates, de: Ein Auflager kommt für diese oberen Laschen infrage}
  clause: 3.1.1.5
  over: supports
  combine: any
  condition: carries_top_plates == region and (not given(support_no) or i_support == support_no)

region_fits:
  title: {en: The member has the place that the case names, de: Das Bauteil hat die genannte Stelle}
  clause: 3.1.1.5
  consistency: true
  applies: has_spans
  check: >-
    not given(support_no) and (not given(span_no) or span_no <= n_spans) if region == 'span'
    else not given(span_no) and has_such_support
  about: [region, span_no, support_no, spans]
  remedy:
    en: Give span_no for soffit plates, and support_no for top plates. Both count from 1.
    de: Geben Sie span_no für untere und support_no für obere Laschen an. Beide zählen ab 1.

edges_fit_axes:
  title: {en: The edges belong to the axes of the supports, de: Die Ränder gehören zu den Auflagerachsen}
  clause: 3.1.1.5
  consistency: true
  applies: has_spans and (given(edge_left) or given(edge_right))
  check: >-
    edge_left >= x_axis_left - x_rounding and edge_right <= x_axis_right + x_rounding
    if region == 'span' else abs(x_middle - x_axis_left) <= x_rounding
  about: [edge_left, edge_right, spans]
  remedy: &edges
    en: Leave out the edges and give support_widths. Positions count from the left end of the member.
    de: Lassen Sie die Ränder weg und geben Sie support_widths an. Lagen zählen ab dem linken Bauteilende.

edges_fit_widths:
  title: {en: The edges fit the widths of the supports, de: Die Ränder passen zu den Auflagerbreiten}
  clause: 3.1.1.5
  consistency: true
  applies: has_spans and given(support_widths) and (given(edge_left) or given(edge_right))
  check: max(abs(edge_left - edge_left_by_width), abs(edge_right - edge_right_by_width)) <= x_rounding
  about: [edge_left, edge_right, support_widths]
  remedy: *edges

span_fits_spans:
  title: {en: The span is that of the list of spans, de: Die Stützweite ist die aus der Liste der Felder}
  clause: 3.1.1.2
  consistency: true
  applies: has_spans and given(span)
  check: abs(span - span_by_spans) <= x_rounding
  about: [span, spans]
  remedy: {en: Leave out span., de: Lassen Sie span weg.}

cantilever_fits_spans:
  title: {en: The cantilever is one of the member's, de: Der Kragarm ist einer des Bauteils}
  clause: 3.1.1.2
  consistency: true
  applies: has_spans and given(cantilever_length)
  check: 0.8*cantilever_by_spans <= cantilever_length <= cantilever_by_spans + x_rounding
  about: [cantilever_length, spans]
  remedy:
    en: Leave out cantilever_length, and give cantilever_left or cantilever_right.
    de: Lassen Sie cantilever_length weg und geben Sie cantilever_left oder cantilever_right an.

cantilevers_need_spans:
  title: {en: Cantilevers and widths go with the spans, de: Kragarme und Breiten gehören zu den Stützweiten}
  clause: Anl. 2, 1
  consistency: true
  applies: given(stations) and (given(cantilever_left) or given(cantilever_right) or given(support_widths))
  check: has_spans
  about: [stations, cantilever_left, cantilever_right, support_widths]
  remedy:
    en: Give spans too, or else edge_left, edge_right and cantilever_length.
    de: Geben Sie auch spans an, sonst edge_left, edge_right und cantilever_length.

passes_other_support:
  title: {en: The plates pass over a further support, de: Die Laschen laufen über ein weiteres Auflager}
  clause: Anl. 2, 2.5
  over: supports
  combine: any
  condition: i_support != i_own and carries_top_plates != 'span' and x_start < x_axis < x_end

peaks_at_a_support:
  title: {en: The greatest moment lies on the axis of a support, de: Das größte Moment liegt auf der Achse eines Auflagers}
  clause: Anl. 2, 2.5
  over: supports
  combine: any
  condition: abs(x_M_max - x_axis) <= x_rounding

other_supports:
  title: {en: Plates over several supports, de: Laschen über mehreren Auflagern}
  clause: Anl. 2, 2.5
  topic: [support, anchorage]
  by_name: true
  applies: plated and region != 'span' and has_spans and passes_other_support
  duty:
    en: The bond is checked at one support at a time. Each one under these plates has a part with its support_no.
    de: Der Verbund wird je Auflager geprüft. Jedes unter diesen Laschen hat einen Teil mit seiner support_no.
