# Links and struts of a beam (Anl. 2, 2.6.2).

links:
  title: {en: Cast-in shear reinforcement, de: Einbetonierte Querkraftbewehrung}
  description:
    en: One item for each kind and angle, at the section of V_Ed. An empty list if there is none.
    de: Ein Eintrag je Art und Winkel, im Schnitt von V_Ed. Eine leere Liste, wenn es keine gibt.
  clause: Anl. 2, 2.6.2
  input: list
  min_items: 0
  fields: [a_sw, alpha, f_ywk]

a_sw:
  title: {en: Area of all legs per length, de: Querschnitt aller Schenkel je Länge}
  clause: Anl. 2, 2.6.2
  input: number
  unit: cm2/m
  above: 0
  usual: [0.5, 100]

alpha:
  title: {en: Angle to the axis, de: Winkel zur Achse}
  clause: Anl. 2, Gl. (30)
  input: number
  unit: °
  above: 0
  max: 90
  usual: [10, 90]

f_ywk:
  title: {en: Yield strength of the links, de: Streckgrenze der Querkraftbewehrung}
  clause: Anl. 2, 2.6.2
  input: number
  unit: N/mm2
  above: 0
  usual: [180, 750]

link_angle:
  title: {en: Angle of the links, de: Neigung der Querkraftbewehrung}
  clause: Anl. 2, 2.6
  topic: shear
  detailing: true
  applies: member != 'slab'
  basis: recalled
  reason:
    en: DIN 1045-1 counts shear reinforcement from 45 to 90 degrees.
    de: DIN 1045-1 rechnet Querkraftbewehrung von 45 bis 90 Grad an.
  over: links
  check: alpha >= 45*deg

rests_on_angle:
  title: {en: A typed value belongs to one strut angle, de: Ein eingegebener Wert gehört zu einem Strebenwinkel}
  clause: Anl. 2, 2.6.2
  condition: >-
    given(a_l) or given(V_Eds) or given(F_bu_d) or given(F_LEd) or given(F_LG_d) or given(e)
    or given(F_L_max) or given(F_L_splice)

cot_theta:
  title: {en: Cotangent of the strut angle, de: Kotangens der Druckstrebenneigung}
  description:
    en: One angle for the cast-in links and the bonded stirrups. With stations or loads, the best one is found.
    de: Ein Winkel für einbetonierte Bügel und Laschenbügel. Mit Stellen oder Lasten wird der günstigste gesucht.
  clause: Anl. 2, 2.6.2
  input: number
  above: 0
  max: 10
  usual: [0.2, 10]
  provided: (has_stations or not plated) and not rests_on_angle
  best:
    between: [cot_theta_min, cot_theta_max]
    step: 0.02
    for: [struts, shear_degree, stirrup_waiver, stirrup_anchorage_kind, stirrup_share, stirrup_strength,
          stirrup_bond, stirrup_anchor, bolt_strength, stirrup_lap_force]
    least: a_l if plated or curtailed else 0  # a flatter strut shifts the tension line further

cot_theta_min:
  title: {en: Steepest strut, de: Steilste Druckstrebe}
  clause: Anl. 2, 2.6.2
  of: DIN-1045-1
  formula: cot_theta_min

cot_theta_max:
  title: {en: Flattest strut, de: Flachste Druckstrebe}
  clause: Anl. 2, 2.6.2
  of: DIN-1045-1
  with: {concrete: concrete, eta_1: 1, b_w: b_w, z: z_s, sigma_cd: 0, V_Ed: V_Ed}
  formula: cot_theta_max

strut_angle:
  title: {en: Angle of the struts, de: Neigung der Druckstreben}
  clause: Anl. 2, 2.6.2
  topic: shear
  detailing: true
  applies: member != 'slab'
  check: cot_theta_min <= cot_theta <= cot_theta_max

V_Rd_sy:
  title: {en: Resistance of one direction of links, de: Widerstand einer Bewehrungsrichtung}
  clause: Anl. 2, Gl. (31)
  unit: kN
  of: DIN-1045-1
  with: {a_sw: a_sw, f_yk: f_ywk, z: z_s, cot_theta: cot_theta, alpha: alpha}
  formula: V_Rd_sy

V_Rd_sy_links:
  title: {en: Resistance of all cast-in links, de: Widerstand der einbetonierten Bewehrung}
  clause: Anl. 2, Gl. (31)
  unit: kN
  over: links
  combine: sum
  formula: V_Rd_sy

V_Eds:
  title: {en: Shear that the cast-in links cover, de: Von der inneren Bewehrung gedeckte Querkraft}
  clause: Anl. 2, Gl. (37)
  input: number
  unit: kN
  min: 0
  usual: {between: [3, 5000], or_zero: true}
  derived: V_Rd_sy_links

V_Rd_max:
  title: {en: Resistance of the struts for one direction, de: Druckstrebenwiderstand einer Richtung}
  clause: Anl. 2, Gl. (30)
  unit: kN
  of: DIN-1045-1
  with: {concrete: concrete, eta_1: 1, b_w: b_w, z: z_s, cot_theta: cot_theta, alpha: alpha}
  formula: V_Rd_max

V_Rd_sy_all:
  title: {en: Resistance of links and bonded stirrups, de: Widerstand von Bewehrung und Laschenbügeln}
  clause: Anl. 2, Gl. (31)
  unit: kN
  formula: V_Rd_sy_links + (V_Rd_sy_LB if shear_stirrups != 'none' else 0)

strut_use_links:
  title: {en: Use of the struts by the cast-in links, de: Ausnutzung der Druckstreben durch die Bewehrung}
  clause: ["Anl. 2, Gl. (30)", "Anl. 2, Gl. (31)"]
  over: links
  combine: sum
  formula: V_Rd_sy / V_Rd_sy_all * V_Ed / V_Rd_max

strut_use_stirrups:
  title: {en: Use of the struts by the bonded stirrups, de: Ausnutzung der Druckstreben durch Laschenbügel}
  clause: ["Anl. 2, Gl. (30)", "Anl. 2, Gl. (31)"]
  basis: interpreted
  reason:
    en: Bonded stirrups count as one more direction, at 90 degrees.
    de: Laschenbügel zählen als weitere Richtung, unter 90 Grad.
  with: {alpha: 90*deg}
  formula: V_Rd_sy_LB / V_Rd_sy_all * V_Ed / V_Rd_max

strut_use:
  title: {en: Use of the struts, de: Ausnutzung der Druckstreben}
  clause: Anl. 2, Gl. (30)
  cases:
    - when: V_Rd_sy_all > 0
      then: strut_use_links + (strut_use_stirrups if shear_stirrups != 'none' else 0)
    - when: otherwise
      undefined:
        en: the beam has no shear reinforcement
        de: der Balken hat keine Querkraftbewehrung

struts:
  title: {en: Compression struts, de: Druckstreben}
  clause: Anl. 2, Gl. (30)
  topic: shear
  applies: member != 'slab'
  check: strut_use <= 1.0

shear_stress_limit:
  title: {en: Greatest shear stress, de: Größte Schubspannung}
  clause: Anl. 2, Gl. (32)
  topic: shear
  applies: member != 'slab'
  check: V_Ed <= tau_B2 * b_w * z_s

shear_degree:
  title: {en: At most twice the former shear resistance, de: Höchstens die doppelte Querkrafttragfähigkeit}
  clause: "1.2"
  topic: shear
  applies: member != 'slab' and V_Eds < V_Ed_red
  basis: interpreted
  reason:
    en: The limit of twice the former capacity is read as holding for shear too.
    de: Die Grenze der doppelten Tragfähigkeit gilt hier auch für die Querkraft.
  check: V_Ed_red <= 2 * V_Eds or V_Ed_red <= 2 * V_Rd_ct

shear_detailing:
  title: {en: Shear detailing by the standard, de: Querkraftbewehrung nach den Regeln der Norm}
  clause: Anl. 2, 2.6
  topic: shear
  applies: member != 'slab'
  reference: DIN 1045-1, 10.3 and 13.2.3
  duty:
    en: The links keep the spacings and the rules for their kind. Sections with fewer links are verified too.
    de: Abstände und Bauart der Bewehrung sind regelgerecht. Schnitte mit weniger Bewehrung sind auch nachgewiesen.
