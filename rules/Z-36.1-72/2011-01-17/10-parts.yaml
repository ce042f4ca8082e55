# One case for a whole member: its plated and unplated parts, and its stretches of links and stirrups.
parts:
  title: {en: Parts of the member, de: Teile des Bauteils}
  description:
    en: >-
      One for each span or support that is verified, with its plates and bars. What a part does not
      give is taken from the case.
    de: >-
      Einer je nachzuweisendem Feld oder Auflager, mit seinen Laschen und Stäben. Was ein Teil nicht
      nennt, kommt aus dem Fall.
  clause: 3.1.1.5
  input: list
  overrides: [region, span_no, support_no, plated, x_start, x_end, edge_left, edge_right, span,
              cantilever_length, monolithic, direct_support, b_eff, f_ctm_surf, bars, bar_shares,
              bars_curtailed, bar_surface, f_yk, bond, z_s, A_sl, c_nom, d_s_max, steel, n_L, b_L, t_L,
              s_L, a_edge, l_t, has_stirrups, local_strengthening, l_local, spliced, x_splice, l_lap,
              links, cot_theta, shear_stirrups, steel_LB, b_LB, t_LB, s_LB, l_bond_LB, anchor_kind,
              bolt_grade, A_bolt, F_anchor_Rd, stirrups_lapped, l_lap_LB]

stretches:
  title: {en: Stretches of links and stirrups, de: Abschnitte der Bügel und Laschenbügel}
  description:
    en: Each runs from its x_from to that of the next. What a stretch does not give is taken from the case.
    de: Jeder reicht von seinem x_from bis zu dem des nächsten. Was er nicht nennt, kommt aus dem Fall.
  clause: Anl. 2, 2.6.2
  input: list
  fields: [x_from]
  overrides: [links, cot_theta, shear_stirrups, steel_LB, b_LB, t_LB, s_LB, l_bond_LB, anchor_kind,
              bolt_grade, A_bolt, F_anchor_Rd, stirrups_lapped, l_lap_LB, V_Ed]
  counts_if: not has_stations or (x_from < reach_end and x_to > reach_start)

x_from:
  title: {en: Start of the stretch, de: Anfang des Abschnitts}
  clause: Anl. 2, 2.6.2
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}

x_to:
  title: {en: End of the stretch, de: Ende des Abschnitts}
  clause: Anl. 2, 2.6.2
  unit: m
  over: stretches
  combine: min
  within: {along: x_from, above: x_from, otherwise: x_last}
  formula: x_from

x_stretches_start:
  title: {en: Start of the first stretch, de: Anfang des ersten Abschnitts}
  clause: Anl. 2, 2.6.2
  unit: m
  over: stretches
  combine: min
  formula: x_from

x_stretches_last:
  title: {en: Start of the last stretch, de: Anfang des letzten Abschnitts}
  clause: Anl. 2, 2.6.2
  unit: m
  over: stretches
  combine: max
  formula: x_from

stretches_fit:
  title: {en: The stretches cover the member, de: Die Abschnitte decken das Bauteil ab}
  clause: Anl. 2, 2.6.2
  consistency: true
  applies: given(stretches) and has_stations
  check: x_stretches_start <= reach_start + x_rounding and x_stretches_last < x_last
  about: [x_from]
  remedy:
    en: Let the first stretch begin at the left end of the member, and each other one before the right end.
    de: Lassen Sie den ersten Abschnitt am linken Bauteilende beginnen und jeden weiteren vor dem rechten.

x_shear_in_stretch:
  title: {en: That place within the stretch, de: Diese Stelle innerhalb des Abschnitts}
  clause: Anl. 2, 2.6.2
  unit: m
  with: {x_here: "min(max(x_here, x_from), x_to)"}
  formula: x_shear
