# Where the plates and the supports lie, and the greatest forces in that stretch.

x_start:
  title: {en: Left end of the plates, de: Linkes Laschenende}
  description: &axis
    en: On the axis of the stations.
    de: Auf der Achse der Stellen.
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}
  provided: ends_follow
  default_formula: x_start_usual

x_end:
  title: {en: Right end of the plates, de: Rechtes Laschenende}
  description: *axis
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}
  provided: ends_follow
  default_formula: x_end_usual

edge_left:
  title: {en: Left support edge, de: Linker Auflagerrand}
  description: &edges
    en: For a span, the edge that bounds it. For top plates, an edge of the support under them.
    de: Im Feld der Rand, der es begrenzt. Bei Laschen oben ein Rand der Stütze darunter.
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}
  provided: has_spans
  default_formula: edge_left_by_width

edge_right:
  title: {en: Right support edge, de: Rechter Auflagerrand}
  description: *edges
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}
  provided: has_spans
  default_formula: edge_right_by_width

x_middle:
  title: {en: Middle between the support edges, de: Mitte zwischen den Auflagerrändern}
  clause: 3.1.1.5
  unit: m
  formula: (edge_left + edge_right) / 2

x_rounding:
  title: {en: Allowance for rounded positions, de: Spielraum für gerundete Lagen}
  clause: 3.1.1.5
  unit: mm
  formula: 10*mm

reach_start:
  title: {en: Start of the stretch that is verified, de: Anfang des nachgewiesenen Bereichs}
  clause: 3.1.1.5
  unit: m
  formula: x_first if points_left else max(edge_left if region == 'span' else x_start, x_first)

reach_end:
  title: {en: End of the stretch that is verified, de: Ende des nachgewiesenen Bereichs}
  clause: 3.1.1.5
  unit: m
  cases:
    - {when: region == 'span', then: "min(edge_right, x_last)"}
    - {when: region == 'inner_support' or (region == 'cantilever' and points_left), then: "min(x_end, x_last)"}
    - {when: region == 'cantilever' and not points_left, then: x_last}  # past the plates, the bars alone carry it

overrun:
  title: {en: Greatest overrun of a plate end or support edge, de: Größter Überstand eines Laschenendes oder Auflagerrands}
  clause: 3.1.1.5
  unit: mm
  cases:
    - {when: region == 'span' and not plated, then: "max(x_first - edge_left, edge_right - x_last)"}
    - when: region == 'span' and plated
      then: max(x_first - edge_left, edge_left - x_start, x_end - edge_right, edge_right - x_last)
    - {when: region != 'span', then: "max(x_first - x_start, x_end - x_last)"}

ends_in_order:
  title: {en: Plate ends and support edges follow in order, de: Laschenenden und Auflagerränder folgen der Reihe nach}
  clause: 3.1.1.5
  condition: >-
    (x_start < x_end if plated else edge_left < edge_right) if region == 'span'
    else x_start < edge_left <= edge_right < x_end

layout_in_order:
  title: {en: Plates and supports lie within the stations, de: Laschen und Auflager liegen innerhalb der Stellen}
  clause: 3.1.1.5
  condition: ends_in_order and overrun <= x_rounding

x_nearest:
  title: {en: Nearest position within the stretch, de: Nächste Stelle innerhalb des Bereichs}
  clause: 3.1.1.5
  unit: m
  cases:
    - when: layout_in_order
      then: min(max(x_here, reach_start), reach_end)
    - when: otherwise
      undefined:
        en: >-
          within the stations, soffit plates must lie between the support edges, and top plates
          must pass over both
        de: >-
          innerhalb der Stellen müssen Laschen unten zwischen den Auflagerrändern liegen und Laschen
          oben über beide hinweglaufen

x_next:
  title: {en: Next station to the right, de: Nächste Stelle rechts}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  within: {along: position, above: x_here, otherwise: x_last}
  formula: position

M_next:
  title: {en: Moment at the next station, de: Moment an der nächsten Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_next}
  formula: M_here

M_rise:
  title: {en: Rise of the parabola up to the next station, de: Stich der Parabel bis zur nächsten Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: (x_here + x_next) / 2}
  formula: M_Gd_sag if permanent_only else M_sag

x_summit:
  title: {en: Place of the greatest moment up to the next station, de: Ort des größten Moments bis dorthin}
  clause: 3.1.1.5
  unit: m
  cases:
    - {when: region != 'span' or M_here - M_next >= 4*M_rise, then: x_here}
    - {when: region == 'span' and M_next - M_here > 4*M_rise, then: x_next}
    - when: otherwise
      then: x_here + (x_next - x_here) * (0.5 + (M_next - M_here) / (8*M_rise))

x_summit_within:
  title: {en: That place within the stretch, de: Dieser Ort innerhalb des Bereichs}
  clause: 3.1.1.5
  unit: m
  with: {x_here: x_summit}
  formula: x_nearest

x_peak:
  title: {en: Place of the greatest moment after a station, de: Ort des größten Moments nach einer Stelle}
  clause: 3.1.1.5
  unit: m
  with: {x_here: position}
  formula: x_summit_within

M_peak:
  title: {en: Greatest moment after a station, de: Größtes Moment nach einer Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_peak, tangents_count: false}
  formula: M_here

M_peak_max:
  title: {en: Greatest of those moments, de: Größtes dieser Momente}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  formula: M_peak

M_max:
  title: {en: Greatest moment of the stretch, de: Größtes Moment des Bereichs}
  clause: Anl. 2, 2.2
  unit: kNm
  cases:
    - {when: forces_plausible, then: "max(M_peak_max, 0)"}
    - when: otherwise
      undefined:
        en: sagging moments must be positive, hogging ones negative, and V the slope of M_Ed
        de: Feldmomente müssen positiv, Stützmomente negativ und V die Steigung von M_Ed sein

x_M_max:
  title: {en: Place of the greatest moment, de: Ort des größten Moments}
  clause: Anl. 2, 2.2
  unit: m
  over: stations
  combine: min
  formula: x_peak if M_peak >= M_max else x_last

reaches_by_bars:
  title: {en: The part of a support is longer for its curtailed bars, de: Der Stützteil ist wegen gestaffelter Stäbe länger}
  clause: Anl. 2, 2.6
  # Its shear is not: nearer to the next support it belongs to the span.
  condition: region != 'span' and ends_follow and curtailed

x_shear_first:
  title: {en: First place of the part's shear, de: Erste Stelle der Querkraft des Teils}
  clause: Anl. 2, 2.6
  unit: m
  applies: reaches_by_bars and not given(x_start) and i_own > 1
  formula: x_axis_left - span_by_spans/2

x_shear_last:
  title: {en: Last place of the part's shear, de: Letzte Stelle der Querkraft des Teils}
  clause: Anl. 2, 2.6
  unit: m
  applies: reaches_by_bars and not given(x_end) and i_own < n_supports
  formula: x_axis_left + span_by_spans/2

x_shear:
  title: {en: Nearest place where the shear counts, de: Nächste Stelle mit maßgebender Querkraft}
  clause: Anl. 2, 2.6
  unit: m
  cases:  # over the width of a support, the shear at its edge counts
    - when: region != 'span' and edge_left < x_here < edge_right
      then: edge_right if given(stretches) and x_from >= edge_left else edge_left
    - {when: otherwise, then: "min(max(x_nearest, x_shear_first), x_shear_last)"}

V_counted:
  title: {en: Shear that counts near a place, de: Maßgebende Querkraft nahe einer Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: x_shear_in_stretch if given(stretches) else x_shear}
  across: arrangements
  worst: max
  formula: V_envelope if is_envelope else abs(V_here)

V_station:
  title: {en: Shear that counts near a station, de: Maßgebende Querkraft nahe der Stelle}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: position}
  formula: V_counted

V_stations:
  title: {en: Greatest shear of the stations, de: Größte Querkraft der Stellen}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  formula: V_station

V_left:
  title: {en: Shear at the left support edge, de: Querkraft am linken Auflagerrand}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: edge_left}
  formula: V_counted

V_right:
  title: {en: Shear at the right support edge, de: Querkraft am rechten Auflagerrand}
  clause: Anl. 2, 2.6
  unit: kN
  with: {x_here: edge_right}
  formula: V_counted

V_max:
  title: {en: Greatest shear of the stretch, de: Größte Querkraft des Bereichs}
  clause: Anl. 2, 2.6
  unit: kN
  cases:
    - {when: shear_plausible, then: "max(V_left, V_right, V_stations)"}
    - when: otherwise
      undefined:
        en: V is not the slope of M_Ed; give its sign, and two stations where it jumps
        de: V ist nicht die Steigung von M_Ed; Vorzeichen und an Sprüngen zwei Stellen angeben
