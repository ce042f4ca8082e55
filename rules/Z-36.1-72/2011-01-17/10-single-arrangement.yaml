# Top plates need arrangements that differ in where the moment passes through zero.

M_own_support:
  title: {en: Moment of the arrangement over the support, de: Moment der Laststellung über der Stütze}
  clause: Anl. 2, 1
  unit: kNm
  with: {x_here: x_middle}
  formula: max(abs(M_chord), 0.01*M_middle)

shape_station:
  title: {en: Moment of the station as a share of it, de: Moment der Stelle als Anteil davon}
  clause: Anl. 2, 1
  formula: M_worst_station / M_own_support

shape_greatest:
  title: {en: Greatest such share at its position, de: Größter solcher Anteil an ihrem Ort}
  clause: Anl. 2, 1
  regardless_of: arrangements
  over: stations
  combine: max
  within: {along: position, from: x_here, up_to: x_here}
  formula: shape_station

M_upper:
  title: {en: Greatest moment of the envelope, de: Größtes Moment der Umhüllenden}
  clause: Anl. 2, 1
  unit: kNm
  with: {sense: 1}
  formula: M_envelope_chord

M_lower:
  title: {en: Least moment of the envelope, de: Kleinstes Moment der Umhüllenden}
  clause: Anl. 2, 1
  unit: kNm
  with: {sense: -1}
  formula: M_envelope_chord

scale_at_support:
  title: {en: Ratio of the two over the support, de: Verhältnis beider über der Stütze}
  clause: Anl. 2, 1
  with: {x_here: x_middle}
  formula: -M_upper / M_middle

M_unscaled:
  title: {en: Departure of the envelope from that ratio, de: Abweichung der Umhüllenden von diesem Verhältnis}
  clause: Anl. 2, 1
  unit: kNm
  formula: M_lower - scale_at_support * M_upper if M_upper > -M_lower else M_upper - scale_at_support * M_lower

shape_spread:
  title: {en: Spread of those shares, de: Spanne dieser Anteile}
  clause: Anl. 2, 1
  with: {x_here: position}
  formula: abs(M_unscaled) / M_middle if is_envelope else shape_greatest - shape_station

shapes_differ:
  title: {en: The lines of moments differ in shape, de: Die Momentenlinien sind verschieden geformt}
  clause: Anl. 2, 1
  # A line that is only scaled has the same zeros, so it is the same arrangement for the plate ends.
  over: stations
  combine: any
  condition: shape_spread > 0.02

single_arrangement:
  title: {en: Top plates under a single load arrangement, de: Obere Laschen unter einer einzigen Laststellung}
  clause: ["Anl. 2, 1", 3.1.1.5]
  topic: [support, cover_line, anchorage]
  by_name: true
  applies: plated and region != 'span' and not (several_arrangements and (from_loads or shapes_differ))
  duty:
    en: >-
      No other arrangement is worse. With the variable load on one span only, the hogging moment reaches
      further, and the plates must be longer. Better give all arrangements, or the loads.
    de: >-
      Keine andere Laststellung ist ungünstiger. Mit der Nutzlast in nur einem Feld reicht das Stützmoment
      weiter, und die Laschen müssen länger sein. Besser geben Sie alle Laststellungen oder die Lasten an.
