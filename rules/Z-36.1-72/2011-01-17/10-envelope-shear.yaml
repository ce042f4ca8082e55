# The shear of an envelope between two stations. There it only falls, so what lies beyond the jump at a
# support does not count.

V_high_before:
  title: {en: Greatest shear at the left one, de: Größte Querkraft an der linken}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  within: &before {along: position, from: x_before, up_to: x_before}
  formula: V_high_station

V_high_after:
  title: {en: Greatest shear at the right one, de: Größte Querkraft an der rechten}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: max
  within: &after {along: position, from: x_after, up_to: x_after}
  formula: V_high_station

V_low_before:
  title: {en: Least shear at the left one, de: Kleinste Querkraft an der linken}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: min
  within: *before
  formula: V_low_station

V_low_after:
  title: {en: Least shear at the right one, de: Kleinste Querkraft an der rechten}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  combine: min
  within: *after
  formula: V_low_station

M_step_upper:
  title: {en: Rise of the greatest moment between them, de: Anstieg des größten Moments dazwischen}
  clause: Anl. 2, 2.6
  unit: kNm
  with: {sense: 1, permanent_only: false, at_bonding: false}
  formula: M_envelope_after - M_envelope_before

M_step_lower:
  title: {en: Rise of the least moment between them, de: Anstieg des kleinsten Moments dazwischen}
  clause: Anl. 2, 2.6
  unit: kNm
  with: {sense: -1, permanent_only: false, at_bonding: false}
  formula: M_envelope_before - M_envelope_after

V_upper_end:
  title: {en: Greatest shear just before the right one, de: Größte Querkraft kurz vor der rechten}
  clause: Anl. 2, 2.6
  unit: kN
  formula: min(V_high_after, max(V_high_before, V_low_after))

V_lower_start:
  title: {en: Least shear just after the left one, de: Kleinste Querkraft kurz nach der linken}
  clause: Anl. 2, 2.6
  unit: kN
  formula: max(V_low_before, min(V_low_after, V_high_before))

V_bound_mean:
  title: {en: Mean of a bound at both stations, de: Mittel einer Schranke an beiden Stellen}
  clause: Anl. 2, 2.6
  unit: kN
  formula: (V_high_before + V_upper_end) / 2  # rebound for the lower one

M_step_even:
  title: {en: Rise of the moment under an even load, de: Anstieg des Moments unter Gleichlast}
  clause: Anl. 2, 2.6
  unit: kNm
  formula: V_bound_mean * (x_after - x_before)

has_moments:
  title: {en: Each station gives a design moment, de: Jede Stelle nennt ein Bemessungsmoment}
  clause: Anl. 2, 2.6
  regardless_of: arrangements
  over: stations
  combine: all
  condition: given(M_Ed) or given(M_Ed_max) or given(M_Ed_min)

falls_evenly:
  title: {en: The moments show that the shear falls evenly, de: "Die Momente zeigen, dass die Querkraft gleichmäßig fällt"}
  clause: Anl. 2, 2.6
  condition: >-
    has_moments and min(abs(M_step_upper - M_step_even), abs(M_step_lower - M_step_even))
    <= 0.01*abs(M_step_even) + 0.1*kNm

share_fallen:
  title: {en: Share of its fall that counts, de: Angerechneter Anteil ihres Abfalls}
  clause: Anl. 2, 2.6
  basis: interpreted
  reason:
    en: The shear of an envelope is interpolated only where its moments bear that out. Elsewhere the load may lie anywhere.
    de: Die Querkraft einer Umhüllenden wird nur interpoliert, wo ihre Momente das stützen. Sonst kann die Last überall liegen.
  formula: xi_between if falls_evenly else (0 if envelope_bounds else 1)

share_fallen_lower:
  title: {en: That share from the right, de: Dieser Anteil von rechts}
  clause: Anl. 2, 2.6
  with: {V_bound_mean: (V_low_after + V_lower_start) / 2, xi_between: 1 - xi_between}
  formula: share_fallen

V_upper:
  title: {en: Upper bound of the shear between them, de: Obere Schranke der Querkraft dazwischen}
  clause: Anl. 2, 2.6
  unit: kN
  formula: V_high_before + share_fallen * (V_upper_end - V_high_before)

V_lower:
  title: {en: Lower bound of the shear between them, de: Untere Schranke der Querkraft dazwischen}
  clause: Anl. 2, 2.6
  unit: kN
  formula: V_low_after + share_fallen_lower * (V_lower_start - V_low_after)

V_in_order:
  title: {en: Shear of the envelope with its rows in their order, de: Querkraft der Umhüllenden in der Folge ihrer Zeilen}
  clause: Anl. 2, 2.6
  unit: kN
  # Nothing vouches for that order at a point load, so this serves the favourable bound alone.
  applies: not envelope_bounds and not envelope and n_arrangements == 1
  over: stations
  interpolate: {along: position, at: x_here}
  formula: V_worst_station

V_envelope:
  title: {en: Greatest shear that the envelope allows, de: "Größte Querkraft, die die Umhüllende zulässt"}
  clause: Anl. 2, 2.6
  unit: kN
  regardless_of: arrangements
  formula: min(max(V_upper, -V_lower), V_in_order)
