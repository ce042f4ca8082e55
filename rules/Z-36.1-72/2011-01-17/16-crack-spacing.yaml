# The greatest crack spacing over an inner support, Gl. (17) to (21) and Teilschema 1.

f_ctm_surf_found:
  title: {en: Surface strength that the case's tests give, de: Oberflächenzugfestigkeit nach den Prüfwerten des Falls}
  clause: ["Anl. 2, Gl. (17)", "4.2"]
  unit: N/mm2
  applies: given(pull_off)
  formula: f_ctm_surf_tested

f_ct_fl_max:
  title: {en: Greatest flexural tensile strength, de: Größte Biegezugfestigkeit}
  clause: Anl. 2, Gl. (17)
  unit: N/mm2
  reason:
    en: The surface strength is not capped here, and higher tests count. Too low a value shortens the crack spacing, which is unsafe.
    de: Die Oberflächenfestigkeit ist hier nicht gekappt, und höhere Prüfwerte zählen. Ein zu kleiner Wert verkürzt den Rissabstand und ist unsicher.
  formula: 1.3 * max(f_ctm_surf, f_ctm_surf_found)

A_overhang:
  title: {en: Area of the flange beside the web, de: Fläche der Platte neben dem Steg}
  clause: Anl. 2, Gl. (18)
  unit: cm2
  formula: (b_eff - b_w) * h_f

z_top:
  title: {en: Depth of the centroid of the T-section, de: Schwerpunktabstand des Plattenbalkens von oben}
  clause: Anl. 2, Gl. (18)
  unit: mm
  formula: (b_w * h**2 + A_overhang * h_f) / (2 * (b_w * h + A_overhang))

W_top:
  title: {en: Section modulus at the top, de: Widerstandsmoment oben}
  clause: Anl. 2, Gl. (18)
  unit: cm3
  cases:
    - {when: member != 't_beam', then: b_w * h**2 / 6}
    - when: member == 't_beam'
      then: (b_w * h**3 + A_overhang * h_f**2) / (3*z_top) - (b_w * h + A_overhang) * z_top

W_c_o:
  title: {en: Section modulus of the concrete at the top, de: Widerstandsmoment des Betonquerschnitts oben}
  clause: Anl. 2, Gl. (18)
  input: number
  unit: cm3
  above: 0
  usual: [300, 3000000]
  derived: W_top

M_cr_max:
  title: {en: Greatest cracking moment, de: Größtes Rissmoment}
  clause: Anl. 2, Gl. (18)
  unit: kNm
  formula: f_ct_fl_max * W_c_o

sigma_s_r:
  title: {en: Bar stress under the cracking moment, de: Betonstahlspannung unter dem Rissmoment}
  clause: ["Anl. 2, 2.5.1", "Anl. 2, Teilschema 2"]
  unit: N/mm2
  basis: interpreted
  reason:
    en: Teilschema 2 is blank in our copy. The stress is M_cr over z_s and A_s, at most f_yd.
    de: Teilschema 2 ist in unserer Vorlage leer. Die Spannung ist M_cr durch z_s und A_s, höchstens f_yd.
  formula: min(M_cr_max / (z_s * A_s), f_yd)

bar_stress_root:
  title: {en: Root of the bar stress in Teilschema 1, de: Wurzel der Stahlspannung in Teilschema 1}
  clause: Anl. 2, Teilschema 1
  input: choice
  derived: "'fourth'"  # the square root is refuted, so no pass may rest on it
  choices:
    fourth: {en: fourth root, de: vierte Wurzel}
    square: {en: square root as printed, de: Quadratwurzel wie gedruckt}
  basis: corrected
  reason:
    en: >-
      The printed square root is read as a fourth root, which alone fits the tests of T 3069. The
      square root makes the crack spacing about three times too short.
    de: >-
      Die gedruckte Quadratwurzel ist als vierte Wurzel gelesen; nur sie passt zu den Versuchen in
      T 3069. Mit der Quadratwurzel wird der Rissabstand etwa dreifach zu klein.

f_bs_ribbed:
  title: {en: Bond stress of ribbed bars, de: Verbundspannung von Rippenstahl}
  clause: Anl. 2, Teilschema 1
  unit: N/mm2
  empirical: true
  formula: >-
    (0.21 if bond == 'good' else 0.13) * sqrt(f_cm)
    * sigma_s_r**(1/4 if bar_stress_root == 'fourth' else 1/2)

f_bs_plain:
  title: {en: Bond stress of plain bars, de: Verbundspannung von glattem Stahl}
  clause: Anl. 2, Teilschema 1, table
  unit: N/mm2
  table:
    row_key: bond
    column_key: concrete
    columns: &classes [C12/15, C16/20, C20/25, C25/30, C30/37, C35/45, C40/50, C45/55]
    rows:
      good:     [1.26, 1.36, 1.47, 1.57, 1.68, 1.89, 1.99, 2.10]
      moderate: [0.63, 0.68, 0.74, 0.79, 0.84, 0.95, 1.00, 1.05]

f_bs_indented:
  title: {en: Bond stress of indented bars, de: Verbundspannung von profiliertem Stahl}
  clause: Anl. 2, Teilschema 1, table
  unit: N/mm2
  table:
    row_key: bond
    column_key: concrete
    columns: *classes
    rows:
      good:     [1.68, 1.89, 2.10, 2.31, 2.52, 2.94, 3.15, 3.36]
      moderate: [0.84, 0.94, 1.05, 1.15, 1.26, 1.47, 1.57, 1.68]

f_bs_m_max:
  title: {en: Mean bond stress of the bars, de: Mittlere Verbundspannung des Betonstahls}
  clause: Anl. 2, Teilschema 1
  unit: N/mm2
  cases:
    - {when: bar_surface == 'ribbed', then: f_bs_ribbed}
    - {when: bar_surface == 'plain', then: f_bs_plain}
    - {when: bar_surface == 'indented', then: f_bs_indented}

T_bars:
  title: {en: Bond force of the bars per length, de: Verbundkraft des Betonstahls je Länge}
  clause: Anl. 2, Gl. (21)
  unit: N/mm
  over: bars
  combine: sum
  formula: n * d_s * pi * f_bs_m_max if in_tension else 0

l_e_0_max:
  title: {en: Greatest transfer length, de: Größte Eintragungslänge}
  clause: Anl. 2, Gl. (20)
  unit: mm
  formula: M_cr_max / (z_s * T_bars)

V_on_support:
  title: {en: Shear at a station on the support, de: Querkraft an einer Stelle auf der Stütze}
  clause: Anl. 2, Gl. (19)
  unit: kN
  applies: edge_left - x_rounding <= position <= edge_right + x_rounding
  formula: V

V_support_max:
  title: {en: Greatest shear on the support, de: Größte Querkraft auf der Stütze}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: stations
  combine: max
  within: {along: position}
  formula: V_on_support

V_support_min:
  title: {en: Least shear on the support, de: Kleinste Querkraft auf der Stütze}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: stations
  combine: min
  within: {along: position}
  formula: V_on_support

V_jump:
  title: {en: Jump of the shear at a station, de: Querkraftsprung an einer Stelle}
  clause: Anl. 2, Gl. (19)
  unit: kN
  with: {x_here: position}
  formula: abs(V - V_here)

no_point_loads:
  title: {en: The shear jumps only on the support, de: Die Querkraft springt nur auf der Stütze}
  clause: Anl. 2, Gl. (19)
  over: stations
  combine: all
  condition: >-
    edge_left - x_rounding <= position <= edge_right + x_rounding or V_jump <= 0.01*abs(V)

R_Ed_support:
  title: {en: Reaction by the statics, de: Auflagerkraft aus der Statik}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: stations
  interpolate: {along: position, at: x_axis_left}
  formula: R_Ed

R_uniform_support:
  title: {en: Its part from line loads, de: Ihr Anteil aus Streckenlasten}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: stations
  interpolate: {along: position, at: x_axis_left}
  formula: R_Ed_uniform

A_Ed_greatest:
  title: {en: Greatest reaction of the arrangements, de: Größte Auflagerkraft der Laststellungen}
  clause: Anl. 2, Gl. (19)
  unit: kN
  across: arrangements
  worst: max
  formula: R_Ed_support if from_loads else V_support_max - V_support_min

A_Ed:
  title: {en: Design reaction of the support, de: Bemessungswert der Auflagerkraft}
  clause: Anl. 2, Gl. (19)
  input: number
  unit: kN
  above: 0
  usual: [3, 20000]
  action: relieving
  derived: A_Ed_greatest
  derivable: has_stations

A_Ed_uniform:
  title: {en: Its part from uniform load, de: Ihr Anteil aus Gleichstreckenlast}
  description:
    en: Without it, all of A_Ed counts, which is safe. A lower value needs point loads in the stations.
    de: Ohne Angabe zählt ganz A_Ed; das ist sicher. Ein kleinerer Wert setzt Einzellasten in den Stellen voraus.
  clause: Anl. 2, Gl. (19)
  input: number
  unit: kN
  min: 0
  usual: {between: [1.5, 20000], or_zero: true}
  action: magnitude
  derived: A_Ed
  derivable: no_point_loads

P_stations:
  title: {en: Sum of the point loads that the stations show, de: Summe der Einzellasten nach den Stellen}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: stations
  combine: sum
  formula: 0 if edge_left - x_rounding <= position <= edge_right + x_rounding else V_jump

uniform_part_fits:
  title: {en: The point loads account for the rest of the reaction, de: Die Einzellasten erklären den Rest der Auflagerkraft}
  clause: Anl. 2, Gl. (19)
  topic: [support, anchorage]
  consistency: true
  applies: >-
    plated and not several_arrangements and region == 'inner_support' and given(A_Ed_uniform) and
    not no_point_loads
  # Beside a short span, a support takes more than the load itself.
  check: A_Ed - A_Ed_uniform <= 1.5 * P_stations
  about: [A_Ed_uniform]
  remedy:
    en: Give the stations of both spans with all point loads, or leave out A_Ed_uniform.
    de: Die Stellen beider Felder mit allen Einzellasten angeben oder A_Ed_uniform weglassen.

P_on_support:
  title: {en: Point loads that stand on the support, de: "Einzellasten, die auf der Stütze stehen"}
  clause: Anl. 2, Gl. (19)
  unit: kN
  over: point_loads
  combine: sum
  formula: gamma_G_sup * G_k + gamma_Q * Q_k if edge_left <= x_load <= edge_right else 0

R_bending:
  title: {en: Reaction to the loads that bend the member, de: "Auflagerkraft aus den Lasten, die das Bauteil biegen"}
  clause: Anl. 2, Gl. (19)
  unit: kN
  basis: interpreted
  reason:
    en: A load that stands on the support does not change the moments, so it does not shorten the crack spacing.
    de: Eine Last, die auf der Stütze steht, ändert die Momente nicht und verkürzt den Rissabstand daher nicht.
  formula: R_Ed_support - (P_on_support if given(point_loads) else 0)

share_unknown:
  title: {en: The stations do not tell the share of uniform load, de: Die Stellen nennen den Anteil der Gleichlast nicht}
  clause: Anl. 2, Gl. (19)
  condition: is_envelope or not no_point_loads

share_by_bound:
  title: {en: All of the reaction counts as uniform load, de: Die ganze Auflagerkraft zählt als Gleichlast}
  clause: Anl. 2, Gl. (19)
  cautious:
    en: >-
      The stations do not tell how much of the reaction comes from point loads. Some checks fail if none
      does, and pass if all does. Give the loads.
    de: >-
      Die Stellen sagen nicht, wie viel der Auflagerkraft aus Einzellasten stammt. Einige Nachweise sind
      ohne solchen Anteil nicht erfüllt, mit vollem Anteil schon. Geben Sie die Lasten an.
  condition: several_arrangements and not from_loads and share_unknown

uniform_share:
  title: {en: Share of the reaction from uniform load, de: Anteil der Auflagerkraft aus Gleichlast}
  clause: Anl. 2, Gl. (19)
  across: arrangements
  worst: max
  cases:  # a typed share is that of one arrangement, so for several all of it counts
    - {when: not several_arrangements, then: A_Ed_uniform / A_Ed}
    - when: several_arrangements and from_loads and R_bending > max(R_uniform_support, 0)
      then: max(R_uniform_support / R_bending, 0)
    - {when: several_arrangements and not from_loads, then: 0 if share_unknown and not share_by_bound else 1}
    - {when: otherwise, then: 1}

a_r_max:
  title: {en: Greatest crack spacing, de: Größter Rissabstand}
  clause: ["Anl. 2, Gl. (19)", "Anl. 2, 2.5.1"]
  unit: mm
  formula: (1.5 + 0.5 * uniform_share) * l_e_0_max
