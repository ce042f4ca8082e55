# Shear without links (Anl. 2, 2.6.1).

V_Ed:
  title: {en: Design shear force, de: Bemessungsquerkraft}
  description:
    en: On the width b_w, the greatest up to the support edges. For a lower one, see direct_support.
    de: Auf der Breite b_w, die größte bis zu den Auflagerrändern. Für eine kleinere siehe direct_support.
  clause: Anl. 2, 2.6
  input: number
  unit: kN
  min: 0
  usual: [1.5, 10000]
  action: magnitude
  derived: V_max
  derivable: forces_readable

A_sl:
  title: {en: Tension bars anchored past the shear section, de: Hinter dem Schnitt verankerte Zugbewehrung}
  description:
    en: On the width b_w. The plates do not count.
    de: Auf der Breite b_w. Die Laschen zählen nicht.
  clause: Anl. 2, 2.6.1
  input: number
  unit: cm2
  min: 0
  usual: {between: [0.3, 200], or_zero: true}

anchored_bars_fit:
  title: {en: The anchored bars are among the bars, de: Die verankerten Stäbe gehören zur Bewehrung}
  clause: Anl. 2, 2.6.1
  consistency: true
  check: A_sl <= 1.01 * A_s  # the margin allows for rounding
  about: [A_sl]
  remedy:
    en: Give A_sl in cm2 on the width b_w, without the plates.
    de: A_sl in cm2 auf der Breite b_w angeben, ohne die Laschen.

share_left:
  title: {en: Share of the bars at the left support edge, de: Anteil der Bewehrung am linken Auflagerrand}
  clause: Anl. 2, 2.6.1
  with: {x_here: "max(edge_left, x_first)"}
  formula: share_here

share_right:
  title: {en: Share of the bars at the right support edge, de: Anteil der Bewehrung am rechten Auflagerrand}
  clause: Anl. 2, 2.6.1
  with: {x_here: "min(edge_right, x_last)"}
  formula: share_here

A_sl_curtailed:
  title: {en: Bars that the stations leave at the supports, de: Nach den Stellen am Auflager verbleibende Bewehrung}
  clause: Anl. 2, 2.6.1
  unit: cm2
  applies: has_stations and (given(bar_shares) or share_below_one)
  formula: min(share_left, share_right) * A_s

V_Rd_ct:
  title: {en: Shear resistance without links, de: Querkraftwiderstand ohne Querkraftbewehrung}
  clause: Anl. 2, 2.6.1
  unit: kN
  of: DIN-1045-1
  with: {concrete: concrete, eta_1: 1, b_w: b_w, d: d_m, A_sl: "min(A_sl, A_sl_curtailed)", sigma_cd: 0}
  formula: V_Rd_ct

slab_concrete_shear:
  title: {en: Shear in the slab, de: Querkraft in der Platte}
  clause: ["Anl. 2, Gl. (28)", "Anl. 1, Bl. 1"]
  topic: shear
  applies: member == 'slab'
  check: V_Ed_red <= V_Rd_ct

x_elastic:
  title: {en: "Neutral axis in service, strengthened", de: "Nulllinie im Gebrauchszustand, verstärkt"}
  clause: Anl. 2, Gl. (29)
  unit: mm
  solve: {for: x_trial, between: [0, h]}
  formula: S_II + E_Lk/E_s * A_L * (d_L - x_trial)

x:
  title: {en: Depth of the compression zone, de: Höhe der Druckzone}
  clause: ["Anl. 2, Gl. (29)", "Anl. 2, Bild 6"]
  unit: mm
  basis: interpreted
  reason:
    en: Bild 6 is missing. Of the zones in service and at failure, the deeper one counts.
    de: Bild 6 fehlt. Von den Druckzonen im Gebrauchs- und im Bruchzustand zählt die höhere.
  formula: max(x_elastic, x_RdV)

eta_B_slab:
  title: {en: Degree of strengthening required, de: Erforderlicher Verstärkungsgrad}
  clause: Anl. 2, Gl. (29)
  basis: interpreted
  reason:
    en: A slab that would hold without plates requires a degree of 1, which leaves tau_VP z_s.
    de: Eine Platte, die auch ohne Laschen hält, erfordert den Verstärkungsgrad 1; es bleibt tau_VP z_s.
  formula: max(eta_B, 1)

v_Rd_slab:
  title: {en: Shear that a plated slab can take, de: Aufnehmbare Querkraft der verstärkten Platte}
  clause: Anl. 2, Gl. (29)
  unit: kN/m
  reason:
    en: As printed, close plates raise the resistance above tau_VP z_s. The text sets no floor on their ratio.
    de: Wie gedruckt heben enge Laschen den Widerstand über tau_VP z_s. Der Text begrenzt ihr Verhältnis nicht.
  formula: tau_VP * eta_B_slab * z_s / (1 + (eta_B_slab - 1) * s_L / (b_L + 2*(h - x)))

slab_plate_shear:
  title: {en: Shear stress over the plates of a slab, de: Schubspannung über den Laschen einer Platte}
  clause: ["Anl. 2, Gl. (29)", "Anl. 1, Bl. 1"]
  topic: shear
  applies: plated and member == 'slab'
  check: V_Ed_E <= v_Rd_slab * b_w
