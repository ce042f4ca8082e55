# What the stations, the supports and the plate ends of every real member keep.

layout:
  title: {en: Plates and supports lie within the stations, de: Laschen und Auflager liegen innerhalb der Stellen}
  clause: 3.1.1.5
  consistency: true
  check: ends_in_order and overrun <= x_rounding
  remedy:
    en: >-
      Give all positions in metres on one axis. Soffit plates lie between the support edges, and top
      plates pass over both.
    de: >-
      Alle Lagen in Metern auf einer Achse angeben. Laschen unten liegen zwischen den Auflagerrändern,
      Laschen oben laufen über beide hinweg.

signs_fit:
  title: {en: Sagging is positive and hogging negative, de: Feldmomente sind positiv und Stützmomente negativ}
  clause: 3.1.1.5
  consistency: true
  applies: given(stations) and x_first <= x_middle <= x_last
  check: M_middle > 0
  remedy:
    en: Check the signs of M_Ed, and the region in which the plates lie.
    de: Die Vorzeichen von M_Ed und die Lage der Laschen (region) prüfen.

M_mismatch_station:
  title: {en: Unexplained change of moment after the station, de: Nicht erklärte Momentenänderung nach der Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: position}
  formula: M_mismatch

M_margin_station:
  title: {en: Margin after the station, de: Spielraum nach der Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: position}
  formula: M_margin

shear_fits:
  title: {en: V is the slope of M_Ed after each station, de: V ist nach jeder Stelle die Steigung von M_Ed}
  clause: 3.1.1.5
  consistency: true
  applies: given(stations) and not is_envelope
  over: stations
  check: M_mismatch_station <= M_margin_station
  remedy:
    en: >-
      Give M_Ed and V of each load arrangement under its own label, V with its sign, and two stations
      where it jumps. If the stations are an envelope, set envelope to yes.
    de: >-
      Geben Sie M_Ed und V jeder Laststellung unter eigener Bezeichnung (arrangement) an, V mit Vorzeichen
      und zwei Stellen an jedem Sprung. Ist es eine Umhüllende, setzen Sie envelope auf ja.

span_fits:
  title: {en: The span fits the support edges, de: Die Stützweite passt zu den Auflagerrändern}
  clause: 3.1.1.2
  consistency: true
  applies: region == 'span'
  check: edge_right - edge_left - 50*mm <= span <= edge_right - edge_left + 1*m
  remedy:
    en: Give the edges that bound this span, and its length in metres.
    de: Die Ränder dieses Feldes und seine Stützweite in Metern angeben.

support_fits:
  title: {en: The greatest moment lies over the support, de: Das größte Moment liegt über der Stütze}
  clause: 3.1.1.5
  consistency: true
  applies: >-
    given(stations) and region != 'span' and layout_in_order and forces_plausible
    and not (has_spans and passes_other_support and peaks_at_a_support)
  check: edge_left - x_rounding <= x_M_max <= edge_right + x_rounding
  about: [edge_left, edge_right]
  remedy:
    en: Give the edges of the support under the plates, on the axis of the stations.
    de: Die Ränder der Stütze unter den Laschen angeben, auf der Achse der Stellen.

support_fits_span:
  title: {en: The support is narrow beside the span, de: Die Stütze ist schmal gegenüber der Stützweite}
  clause: 3.1.1.5
  consistency: true
  applies: region != 'span'
  check: edge_right - edge_left <= span/2
  remedy:
    en: For top plates, give the two edges of the one support under them.
    de: Bei Laschen oben die beiden Ränder der einen Stütze darunter angeben.

cantilever_fits:
  title: {en: The stations end at the tip of the cantilever, de: Die Stellen enden an der Kragarmspitze}
  clause: 3.1.1.2
  consistency: true
  applies: not has_spans and region == 'cantilever'
  check: x_last - edge_right - 50*mm <= cantilever_length <= x_last - edge_left + 50*mm
  remedy:
    en: Give stations up to the tip, and the length of the cantilever in metres.
    de: Stellen bis zur Spitze und die Kraglänge in Metern angeben.

M_sagging_tip:
  title: {en: Greatest sagging moment past the support, de: Größtes positives Moment hinter der Stütze}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: {along: position, from: edge_right, otherwise: 0}
  formula: M_Ed

cantilever_hogs:
  title: {en: A cantilever has no sagging moment, de: Ein Kragarm hat kein Feldmoment}
  clause: 3.1.1.5
  consistency: true
  applies: not has_spans and region == 'cantilever' and layout_in_order and forces_plausible
  check: M_sagging_tip <= 0.05*M_middle
  about: [region]
  remedy:
    en: If a span follows the support, set region to inner_support.
    de: Folgt der Stütze ein Feld, region auf inner_support setzen.

M_Ed_peak:
  title: {en: Greatest design moment of the stations, de: Größtes Bemessungsmoment der Stellen}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  formula: max(abs(M_Ed_max), abs(M_Ed_min)) if given(M_Ed_max) else abs(M_Ed)

M_Gd_peak:
  title: {en: Greatest permanent moment of the stations, de: Größtes ständiges Moment der Stellen}
  clause: Anl. 2, 2.8
  unit: kNm
  over: stations
  combine: max
  formula: abs(M_Gd)

M_Gd_plated:
  title: {en: Greatest permanent moment that stretches the plated face, de: Größtes ständiges Moment mit Zug an der verstärkten Seite}
  clause: Anl. 2, 2.8
  unit: kNm
  over: stations
  combine: max
  formula: max(sense * M_Gd, 0)

M_Ed_plated:
  title: {en: Greatest design moment that stretches that face, de: Größtes Bemessungsmoment mit Zug an dieser Seite}
  clause: Anl. 2, 2.8
  unit: kNm
  over: stations
  combine: max
  formula: max(M_worst_station, 0)

permanent_moment_fits:
  title: {en: The permanent moment is part of the design moment, de: Das ständige Moment ist Teil des Bemessungsmoments}
  clause: Anl. 2, 2.8
  consistency: true
  # Only the greatest values compare: elsewhere a load on a neighbouring span may relieve.
  applies: given(stations)
  check: M_Gd_plated <= M_Ed_plated + 0.05*M_Ed_peak
  about: [stations]
  remedy:
    en: M_Ed and V are those of all loads, the permanent ones included.
    de: M_Ed und V gelten für alle Lasten, einschließlich der ständigen.

bonding_moment_fits:
  title: {en: The moment at bonding stays within the design moments, de: Das Moment beim Kleben bleibt unter den Bemessungsmomenten}
  clause: Anl. 2, 2.3
  consistency: true
  applies: given(stations)
  over: stations
  # The margin is for places where the lines pass through zero at different points.
  check: abs(M_0) <= max(abs(M_worst_station), abs(M_Gd)) + 0.1*M_Ed_peak
  remedy:
    en: Give M_0 from the loads really present at bonding, without partial factors.
    de: M_0 aus den beim Kleben wirklich vorhandenen Lasten angeben, ohne Teilsicherheitsbeiwerte.

gamma_E_stations:
  title: {en: Mean partial factor by the stations, de: Gemittelter Sicherheitsbeiwert nach den Stellen}
  clause: DIN 1055-100
  formula: M_Ed_peak / (M_Gd_peak/gamma_G_sup + (M_Ed_peak - M_Gd_peak)/gamma_Q)

mean_factor_fits:
  title: {en: The mean partial factor fits the loads, de: Der gemittelte Sicherheitsbeiwert passt zu den Lasten}
  clause: Anl. 2, 2.3
  consistency: true
  applies: gamma_E > 1.35 and M_Ed_peak > 0
  check: gamma_E <= gamma_E_stations + 0.01
  about: [gamma_E]
  remedy:
    en: Lower gamma_E, or leave it at 1.35.
    de: gamma_E verringern oder bei 1,35 belassen.
