# Slips in the stations that would lower a force: a wrong sign, a wrong unit, a missing jump.

M_middle:
  title: {en: Moment midway between the support edges, de: Moment mitten zwischen den Auflagerrändern}
  clause: 3.1.1.5
  unit: kNm
  regardless_of: arrangements
  with: {x_here: x_middle, best_case: false}  # the most favourable bounds may leave no moment at all
  formula: M_here

M_Ed_chord:
  title: {en: Design moment on the line between two stations, de: Bemessungsmoment auf der Sehne}
  clause: 3.1.1.5
  unit: kNm
  with: {permanent_only: false}
  formula: M_line

M_quarter:
  title: {en: That moment a quarter of the way to the next station, de: Dieses Moment nach einem Viertel des Abstands}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: 0.75*x_here + 0.25*x_next}
  formula: M_Ed_chord

M_three_quarters:
  title: {en: That moment three quarters of the way, de: Dieses Moment nach drei Vierteln des Abstands}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: 0.25*x_here + 0.75*x_next}
  formula: M_Ed_chord

V_mean:
  title: {en: Mean shear up to the next station, de: Mittlere Querkraft bis zur nächsten Stelle}
  clause: 3.1.1.5
  unit: kN
  with: {x_here: (x_here + x_next) / 2}
  formula: abs(V_here)

V_size:
  title: {en: Mean magnitude of that shear, de: Mittlerer Betrag dieser Querkraft}
  clause: 3.1.1.5
  unit: kN
  over: stations
  interpolate: {along: position, at: (x_here + x_next) / 2}
  formula: abs(V)

M_mismatch:
  title: {en: Change of moment that the shear does not explain, de: Von der Querkraft nicht erklärte Momentenänderung}
  clause: 3.1.1.5
  unit: kNm
  formula: abs(abs(M_three_quarters - M_quarter) - V_mean * (x_next - x_here) / 2)

M_margin:
  title: {en: Margin for rounding and uneven loads, de: Spielraum für Rundung und ungleichmäßige Lasten}
  clause: 3.1.1.5
  unit: kNm
  formula: V_size * (0.1 * (x_next - x_here) + x_rounding) / 2 + 0.01 * abs(M_quarter) + 0.05*kNm

shear_fits_here:
  title: {en: The shear accounts for the change of moment, de: Die Querkraft erklärt die Momentenänderung}
  clause: 3.1.1.5
  condition: M_mismatch <= M_margin

shear_fits_station:
  title: {en: It does so after this station, de: Sie tut es nach dieser Stelle}
  clause: 3.1.1.5
  with: {x_here: position}
  condition: shear_fits_here

shear_fits_moments:
  title: {en: The shear fits the moments, de: Die Querkraft passt zu den Momenten}
  clause: 3.1.1.5
  over: stations
  combine: all
  condition: shear_fits_station

shear_plausible:
  title: {en: The shear can be trusted, de: Die Querkraft ist verlässlich}
  clause: 3.1.1.5
  condition: from_loads or (envelope_plausible if is_envelope else shear_fits_moments)

loads_in_order_here:
  title: {en: M_Gd is at least M_0 at this place, de: M_Gd ist hier mindestens M_0}
  clause: 3.1.1.5
  across: arrangements
  # In a continuous span with few stations even the design chord hogs, and the chords tell nothing.
  condition: sense * M_Ed_chord < 0 or sense * M_line >= max(sense * M_0_line, 0)

M_chord_hogging:
  title: {en: Greatest hogging design moment of any arrangement, de: Größtes negatives Bemessungsmoment aller Laststellungen}
  clause: 3.1.1.5
  unit: kNm
  across: arrangements
  worst: max
  with: {sense: -1}
  formula: -M_Ed_chord

permanent_load_hogs:
  title: {en: The permanent loads lift this span, de: Die ständigen Lasten heben dieses Feld}
  clause: 3.1.1.5
  # So they do beside a long span. An arrangement that hogs as much tells this from a wrong sign.
  across: arrangements
  condition: region == 'span' and 0 < -M_line <= gamma_G_sup * M_any_hogging

M_any_hogging:
  title: {en: That moment of the whole member, de: Dieses Moment des ganzen Bauteils}
  clause: 3.1.1.5
  unit: kNm
  regardless_of: arrangements
  formula: M_chord_hogging

span_is_lifted:
  title: {en: They lift it midway between its supports, de: Sie heben es mitten zwischen seinen Auflagern}
  clause: 3.1.1.5
  regardless_of: arrangements
  with: {x_here: x_middle, permanent_only: true}
  condition: permanent_load_hogs

loads_in_order:
  title: {en: The permanent moment is at least that at bonding, de: Das ständige Moment erreicht das beim Kleben}
  clause: 3.1.1.5
  regardless_of: arrangements
  with: {x_here: x_middle, permanent_only: true}
  condition: from_loads or loads_in_order_here or span_is_lifted

forces_plausible:
  title: {en: Signs and shear of the stations are plausible, de: Vorzeichen und Querkraft der Stellen sind plausibel}
  clause: 3.1.1.5
  condition: >-
    from_loads or ((M_middle > 0 or (permanent_only and span_is_lifted)) and shear_plausible
    and (not permanent_only or loads_in_order))
