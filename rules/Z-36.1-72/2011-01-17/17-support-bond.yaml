# Bond between the two cracks next to an inner support (Anl. 2, 2.5). Crack 2 is the nearer one.

on_the_right:
  title: {en: The element lies right of the support, de: Das Element liegt rechts der Stütze}
  clause: Anl. 2, 2.5.1
  condition: true  # rebound for the left side

x_edge:
  title: {en: Support edge on that side, de: Auflagerrand auf dieser Seite}
  clause: Anl. 2, 2.5.1
  unit: m
  formula: edge_right if on_the_right else edge_left

monolithic:
  title: {en: The member is cast with the support, de: Das Bauteil ist mit der Stütze monolithisch verbunden}
  description:
    en: As DIN 1045-1, 7.3.2 (3) demands. Only then do the cracks count from the edge of the support.
    de: Wie DIN 1045-1, 7.3.2 (3) es verlangt. Nur dann zählen die Risse vom Auflagerrand.
  clause: Anl. 2, 2.5
  input: boolean
  default: false

x_support:
  title: {en: Place from which the cracks count, de: Ausgangspunkt der Risslagen}
  clause: Anl. 2, 2.5
  unit: m
  basis: interpreted
  reason:
    en: The edge of the support counts only where the joint is monolithic. Otherwise its axis does.
    de: Der Auflagerrand zählt nur bei monolithischem Anschluss, sonst die Auflagerachse.
  formula: x_edge if monolithic else x_middle

x_2:
  title: {en: Position of crack 2, de: Lage von Riss 2}
  clause: ["Anl. 2, 2.5.1", "Anl. 2, Bild 5"]
  unit: m
  basis: interpreted
  reason:
    en: Bild 5 is missing. The element begins a_1 from the support, on the tension line shifted by a_1.
    de: Bild 5 fehlt. Das Element beginnt a_1 vom Auflager, auf der um a_1 versetzten Zugkraftlinie.
  formula: x_support + a_1 if on_the_right else x_support - a_1

x_1:
  title: {en: Position of crack 1, de: Lage von Riss 1}
  clause: Anl. 2, 2.5.1
  unit: m
  formula: x_2 + a_r_max if on_the_right else x_2 - a_r_max

sigma_L_crack:
  title: {en: Plate stress at a crack, de: Laschenspannung in einem Riss}
  clause: Anl. 2, 2.5.2
  unit: N/mm2
  basis: interpreted
  reason:
    en: At the cracks the plate counts as elastic, since yielding would hide the rise between them.
    de: In den Rissen gilt die Lasche als elastisch, denn Fließen verdeckte den Zuwachs dazwischen.
  with: {a_l: a_1, f_yLd: f_Lk}
  formula: sigma_L_here

sigma_L_d_2:
  title: {en: Plate stress at crack 2, de: Laschenspannung im Riss 2}
  description: &both_sides
    en: A value that you give holds for both sides of the support.
    de: Ein angegebener Wert gilt für beide Seiten der Stütze.
  clause: Anl. 2, 2.5.2
  input: number
  unit: N/mm2
  min: 0
  usual: {between: [2, 3000], or_zero: true}
  action: magnitude
  with: {x_here: "min(max(x_2, x_first), x_last)"}  # a short cantilever ends before the crack
  derived: sigma_L_crack
  derivable: has_stations

M_crack_2:
  title: {en: Shifted moment at crack 2, de: Versetztes Moment am Riss 2}
  clause: Anl. 2, 2.5.2
  unit: kNm
  with: {x_here: x_2, a_l: a_1}
  formula: M_shifted

x_element_start:
  title: {en: Station before the shifted element, de: Stelle vor dem versetzten Element}
  clause: Anl. 2, 2.5.3
  unit: m
  with: {x_here: "max(x_support - (0 if on_the_right else a_r_max), x_first)"}
  formula: x_before

x_element_end:
  title: {en: Station after the shifted element, de: Stelle nach dem versetzten Element}
  clause: Anl. 2, 2.5.3
  unit: m
  with: {x_here: "min(x_support + (a_r_max if on_the_right else 0), x_last)"}
  formula: x_after

V_element:
  title: {en: Greatest shear of the envelope there, de: Größte Querkraft der Umhüllenden dort}
  clause: Anl. 2, 2.5.3
  unit: kN
  regardless_of: arrangements
  over: stations
  combine: max
  within: {along: position, from: x_element_start, up_to: x_element_end}
  formula: V_worst_station

sigma_L_crack_envelope:
  title: {en: Least stress at crack 1 that an envelope allows, de: "Kleinste Spannung am Riss 1, die eine Umhüllende zulässt"}
  clause: Anl. 2, 2.5.3
  unit: N/mm2
  basis: interpreted
  reason:
    en: An envelope has no single state, so from crack 2 the moment falls with the greatest shear.
    de: Eine Umhüllende kennt keinen einzelnen Zustand; ab Riss 2 fällt das Moment daher mit der größten Querkraft.
  with: {M_shifted: "max(M_crack_2 - V_element * a_r_max, 0)"}
  formula: sigma_L_crack

sigma_L_d_1:
  title: {en: Plate stress at crack 1, de: Laschenspannung im Riss 1}
  description: *both_sides
  clause: Anl. 2, 2.5.3
  input: number
  unit: N/mm2
  min: 0
  usual: {between: [1, 3000], or_zero: true}
  action: relieving
  across: arrangements
  worst: min
  with: {x_here: x_1}
  derived: (sigma_L_crack_envelope if envelope_bounds else sigma_L_crack) if x_start < x_here < x_end else 0
  derivable: has_stations

crack_stresses_fit:
  title: {en: The crack at the support has the greater stress, de: Der Riss an der Stütze hat die größere Spannung}
  clause: Anl. 2, 2.5.2
  consistency: true
  applies: given(sigma_L_d_1) and given(sigma_L_d_2)
  check: sigma_L_d_1 <= sigma_L_d_2
  remedy:
    en: Crack 2 is the one nearer to the support. Check whether the two are swapped.
    de: Riss 2 liegt näher an der Stütze. Prüfen, ob die beiden vertauscht sind.

f_blk:
  title: {en: Bond strength of the plate, de: Verbundspannung der Lasche}
  clause: Anl. 2, Gl. (26)
  unit: N/mm2
  formula: 0.29 * sqrt(f_cm * f_ctm_bond)

s_L0_k:
  title: {en: Slip at which the bond ends, de: Grenzwert der Relativverschiebung}
  clause: Anl. 2, 2.5.3
  unit: mm
  formula: 0.185*mm

G_f:
  title: {en: Fracture energy of the bond, de: Verbundbruchenergie}
  clause: Anl. 2, Gl. (25)
  unit: N/mm
  formula: s_L0_k * f_blk / 2

f_Lk:
  title: {en: Tensile strength of the plates, de: Zugfestigkeit der Laschen}
  clause: Anl. 2, Gl. (24)
  input: number
  unit: N/mm2
  above: 0
  usual: [300, 900]
  of: DIN-18800-1
  with: {steel: steel, t: t_L}
  derived: f_u_k

sigma_L_k_2:
  title: {en: Characteristic stress that crack 2 can take, de: Charakteristischer Widerstand im Riss 2}
  clause: Anl. 2, Gl. (24)
  unit: N/mm2
  basis: interpreted
  reason:
    en: As printed, the cap takes the tensile strength and is divided by 1.5 again. Yield is checked apart.
    de: Wie gedruckt nimmt die Grenze die Zugfestigkeit und wird nochmals durch 1,5 geteilt. Fließen zählt gesondert.
  formula: min(sqrt(2 * G_f * E_Lk / t_L + (gamma_B * sigma_L_d_1)**2), f_Lk / gamma_L)

sigma_L_Rd_2:
  title: {en: Design stress that crack 2 can take, de: Bemessungswiderstand im Riss 2}
  clause: Anl. 2, Gl. (23)
  unit: N/mm2
  formula: sigma_L_k_2 / gamma_B

support_bond:
  title: {en: Bond right of the support, de: Verbund rechts der Stütze}
  clause: ["Anl. 2, 2.5.4", "Anl. 2, Gl. (27)", 3.1.1.5]
  topic: [support, anchorage]
  applies: plated and region != 'span'
  across: arrangements
  check: sigma_L_d_2 <= sigma_L_Rd_2

support_bond_left:
  title: {en: Bond left of the support, de: Verbund links der Stütze}
  clause: ["Anl. 2, 2.5.4", "Anl. 2, Gl. (27)", 3.1.1.5]
  topic: [support, anchorage]
  applies: plated and region != 'span'
  across: arrangements
  with: {on_the_right: false}
  check: sigma_L_d_2 <= sigma_L_Rd_2

sigma_L_d_2_left:
  title: {en: Plate stress at crack 2 left of the support, de: Laschenspannung im Riss 2 links der Stütze}
  clause: Anl. 2, 2.5.2
  unit: N/mm2
  with: {on_the_right: false}
  formula: sigma_L_d_2

support_yield:
  title: {en: Plate stress at crack 2 against yield, de: Laschenspannung im Riss 2 gegen Fließen}
  clause: [2.1.1, "Anl. 2, 2.1"]
  topic: [support, anchorage]
  applies: plated and region != 'span'
  across: arrangements
  check: max(sigma_L_d_2, sigma_L_d_2_left) <= f_yLd

no_redistribution:
  title: {en: No redistribution of moments, de: Keine Momentenumlagerung}
  clause: Anl. 2, 2.5
  topic: [support, anchorage]
  applies: plated and region != 'span'
  duty:
    en: The moments over the strengthened support are the elastic ones, without redistribution.
    de: Über der verstärkten Stütze gelten die elastischen Momente, ohne Umlagerung.
