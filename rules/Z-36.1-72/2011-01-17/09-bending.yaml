# The resistance before and after strengthening (Anl. 2, 2.2 and 2.3). For each neutral axis the
# section is bent until one material reaches its limit; the search finds the axis that balances.

eps_c2u:
  title: {en: Ultimate strain of the concrete, de: Bruchdehnung des Betons}
  clause: Anl. 2, 1
  unit: ‰
  of: DIN-1045-1
  formula: eps_c2u

eps_su:
  title: {en: Greatest strain of the bars, de: Größte Dehnung des Betonstahls}
  clause: Anl. 2, 1
  unit: ‰
  of: DIN-1045-1
  formula: eps_su

eps_flange_max:
  title: {en: Greatest strain at mid-depth of the flange, de: Größte Stauchung in Plattenmitte}
  clause: Anl. 2, 1
  unit: ‰
  of: DIN-1045-1
  formula: eps_flange_max

eps_c_by_bars:
  title: {en: Edge strain when the bars reach their limit, de: Randstauchung an der Grenze des Betonstahls}
  clause: Anl. 2, 1
  unit: ‰
  applies: x_trial < d_max
  formula: eps_su * x_trial / (d_max - x_trial)

eps_c_by_flange:
  title: {en: Edge strain when the flange reaches its limit, de: Randstauchung an der Grenze der Platte}
  clause: Anl. 2, 1
  unit: ‰
  applies: reaches_web
  formula: eps_flange_max * x_trial / (x_trial - h_f/2)

eps_c_by_plates:
  title: {en: Edge strain when the plates reach their limit, de: Randstauchung an der Grenze der Laschen}
  clause: Anl. 2, 2.3
  unit: ‰
  reason:
    en: The strain limit is used as printed. The text does not divide it by gamma_L, though it calls it characteristic.
    de: Die Grenzdehnung gilt wie gedruckt. Der Text teilt sie nicht durch gamma_L, obwohl er sie charakteristisch nennt.
  formula: (eps_Lk_lim + eps_L0) * x_trial / (d_L - x_trial)

eps_c_limit_0:
  title: {en: Greatest edge strain without plates, de: Größte Randstauchung ohne Laschen}
  clause: Anl. 2, 2.2
  unit: ‰
  formula: min(eps_c2u, eps_c_by_bars, eps_c_by_flange)

N_limit_0:
  title: {en: "Sum of the forces at the limit, without plates", de: "Kräftesumme an der Grenze, ohne Laschen"}
  clause: Anl. 2, 2.2
  unit: kN
  with: {eps_c: eps_c_limit_0}
  formula: F_s - F_c

M_limit_0:
  title: {en: "Moment at the limit, without plates", de: "Moment an der Grenze, ohne Laschen"}
  clause: Anl. 2, 2.2
  unit: kNm
  with: {eps_c: eps_c_limit_0}
  formula: M_s - M_c

x_Rd0:
  title: {en: "Neutral axis at failure, before strengthening", de: "Nulllinie im Bruchzustand, unverstärkt"}
  clause: Anl. 2, 2.2
  unit: mm
  solve: {for: x_trial, between: [h/1000, h]}
  formula: N_limit_0

M_Rd0:
  title: {en: Resistance before strengthening, de: Momententragfähigkeit unverstärkt}
  clause: Anl. 2, 2.2
  unit: kNm
  with: {x_trial: x_Rd0}
  formula: M_limit_0

eps_c_limit:
  title: {en: Greatest edge strain with plates, de: Größte Randstauchung mit Laschen}
  clause: Anl. 2, 2.3
  unit: ‰
  formula: min(eps_c2u, eps_c_by_bars, eps_c_by_flange, eps_c_by_plates)

N_limit:
  title: {en: Sum of the forces at the limit, de: Kräftesumme an der Grenze}
  clause: Anl. 2, 2.3
  unit: kN
  with: {eps_c: eps_c_limit}
  formula: N_plane

M_limit:
  title: {en: Moment at the limit, de: Moment an der Grenze}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {eps_c: eps_c_limit}
  formula: M_plane

x_RdV:
  title: {en: "Neutral axis at failure, strengthened", de: "Nulllinie im Bruchzustand, verstärkt"}
  clause: Anl. 2, 2.3
  unit: mm
  solve: {for: x_trial, between: [h/1000, h]}
  formula: N_limit

M_RdV:
  title: {en: Resistance after strengthening, de: Momententragfähigkeit verstärkt}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {x_trial: x_RdV}
  formula: M_limit

M_Edv:
  title: {en: Greatest design moment after strengthening, de: Größtes Bemessungsmoment verstärkt}
  description:
    en: Its magnitude, over a support too.
    de: Als Betrag, auch über einer Stütze.
  clause: Anl. 2, Gl. (1)
  input: number
  unit: kNm
  min: 0
  usual: [1.5, 20000]
  action: magnitude
  derived: M_max
  derivable: forces_readable

bending_resistance:
  title: {en: Bending of the strengthened section, de: Biegung des verstärkten Querschnitts}
  clause: ["Anl. 2, 2.3", "3.2"]
  topic: [bending, cover_line]
  applies: plated
  check: M_Edv <= M_RdV

eta_B_own:
  title: {en: Degree of strengthening under these loads, de: Verstärkungsgrad unter diesen Lasten}
  clause: Anl. 2, Gl. (1)
  formula: max(M_Edv / M_Rd0, eta_B_curtailed, eta_B_before, eta_B_after, eta_B_between, eta_B_shares)

eta_B_combined:
  title: {en: Greatest degree of the load combinations, de: Größter Verstärkungsgrad der Lastkombinationen}
  clause: Anl. 2, Gl. (1)
  applies: given(combinations)
  over: combinations
  combine: max
  formula: eta_B_own

eta_B:
  title: {en: Degree of strengthening, de: Verstärkungsgrad}
  clause: Anl. 2, Gl. (1)
  formula: max(M_Edv / M_Rd0, eta_B_curtailed, eta_B_before, eta_B_after, eta_B_between, eta_B_shares, eta_B_combined)

strengthening_degree:
  title: {en: At most twice the former resistance, de: Höchstens das Doppelte der Tragfähigkeit}
  clause: ["Anl. 2, Gl. (1)", "Anl. 2, 2.2", "1.2"]
  topic: [bending, cover_line, anchorage, support, shear]
  basis: interpreted
  reason:
    en: The doubling of 1.2 limits the moment that is used, as Anl. 2, 2.2 says. M_RdV itself may be higher.
    de: Die Verdopplung in 1.2 begrenzt nach Anl. 2, 2.2 das ausgenutzte Moment. M_RdV selbst darf höher sein.
  applies: plated
  check: eta_B <= 2

bending_unplated:
  title: {en: Bending without plates, de: Biegung ohne Laschen}
  clause: ["Anl. 2, 1", "1.2"]
  topic: [bending, cover_line]
  applies: not plated
  check: eta_B <= 1

flange_connection:
  title: {en: Plates on a tension flange, de: Laschen auf einem Zuggurt}
  clause: Anl. 2, 2.3
  topic: bending
  applies: plated and member == 't_beam' and region != 'span'
  reference: DIN 1045-1, 10.3.5
  duty:
    en: The connection of the flange to the web is verified with the force of the plates on it.
    de: Der Anschluss des Gurts an den Steg ist mit der Kraft seiner Laschen nachgewiesen.
