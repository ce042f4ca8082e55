shear limits of a rectangular beam:
  worked: 0.9 * 0.60 * 1.35 * 300 * 400; 1.00 * 1.35 * 300 * 400
  inputs: {member: beam, concrete: C30/37, b_w: 300, z_s: 400}
  expect: {V_waiver: 87.48, V_bond_anchored: 162}

shear limits of a T-beam:
  worked: 0.9 * 1.00 * 1.35 * 300 * 400
  inputs: {member: t_beam, concrete: C30/37, b_w: 300, z_s: 400}
  expect: {V_waiver: 145.8, V_bond_anchored: 162}

no stirrups at both limits:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 100,
           V_Eds: 100, V_Rd_ct: 100, shear_stirrups: none}
  expect: {stirrups_waived: yes, stirrup_need: none, V_without_stirrups: 100, stirrup_waiver: pass,
           stirrup_anchorage_kind: not_applicable, stirrup_share: not_applicable,
           minimum_stirrups_anchored: pass}

no stirrups although the concrete alone would not do:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 90,
           V_Eds: 120, V_Rd_ct: 60, shear_stirrups: none}
  expect: {V_beyond_overview: 100, V_without_stirrups: 100, stirrup_waiver: pass}

the links limit the shear beyond the overview:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 90,
           V_Eds: 95, V_Rd_ct: 60}
  expect: {V_without_stirrups: 95}

the overview is met at exactly the concrete resistance:
  worked: The pinned 1 kN would show if the other branch were taken
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 90,
           V_Eds: 120, A_sl: 6, V_Rd_ct: 90, V_beyond_overview: 1}
  expect: {V_without_stirrups: 100}

the overview is just exceeded:
  worked: The pinned 1 kN shows that the branch with the note is taken
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 90.1,
           V_Eds: 120, V_Rd_ct: 90, V_beyond_overview: 1}
  expect: {V_without_stirrups: 1}

case 1 needs anchored stirrups at any shear:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 80,
           V_Eds: 79.9, F_bu_d: 10, T_k_stirrup: 30, shear_stirrups: none}
  expect: {stirrups_waived: no, bond_suffices: no, stirrup_need: anchored, V_without_stirrups: 79.9,
           stirrup_waiver: fail}

case 2 just above the waiver:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 100.1,
           V_Eds: 200, F_bu_d: 10, T_k_stirrup: 30, shear_stirrups: none}
  expect: {stirrup_need: bonded, V_without_stirrups: 100, stirrup_waiver: fail}

bond suffices at all three limits:
  worked: 30 / 1.5 = 20
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 160,
           V_Eds: 160, F_bu_d: 20, T_k_stirrup: 30, shear_stirrups: bonded}
  expect: {stirrup_need: bonded, stirrup_anchorage_kind: pass, stirrup_waiver: not_applicable,
           minimum_stirrups_anchored: pass}

too much shear for bond:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 160.1,
           V_Eds: 200, F_bu_d: 20, T_k_stirrup: 30, shear_stirrups: bonded}
  expect: {stirrup_need: anchored, stirrup_anchorage_kind: fail}

too little bond:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 150,
           V_Eds: 200, F_bu_d: 20.1, T_k_stirrup: 30, shear_stirrups: anchored}
  expect: {stirrup_need: anchored, stirrup_anchorage_kind: pass,
           minimum_stirrups_anchored: not_applicable}

anchored stirrups where bond would do:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 150,
           V_Eds: 200, F_bu_d: 10, T_k_stirrup: 30, shear_stirrups: anchored}
  expect: {stirrup_anchorage_kind: pass}

anchored stirrups need no proof of bond:
  inputs: {member: beam, shear_stirrups: anchored, stirrups_waived: no}
  expect: {stirrup_need: missing, stirrup_anchorage_kind: pass}

a waiver outranks bond:
  inputs: {member: beam, V_waiver: 100, V_bond_anchored: 160, stirrups_as_minimum: no, V_Ed: 90,
           V_Eds: 200, F_bu_d: 10, T_k_stirrup: 30}
  expect: {stirrup_need: none}

the degree sets the share of the stirrups:
  worked: 0.5/1.5 * 194.4 = 64.8 > 14.4; 64800 / (300 * 400) = 0.40 * 1.35
  inputs: {member: beam, concrete: C30/37, b_w: 300, z_s: 400, eta_B: 1.5, V_Ed: 194.4, V_Eds: 180}
  expect: {V_EdL: 64.8, tau_0VL: 0.54, stirrup_share: pass}

the lack of links sets the share of the stirrups:
  worked: 200 - 135.1 = 64.9 > 33.3
  inputs: {member: beam, concrete: C30/37, b_w: 300, z_s: 400, eta_B: 1.2, V_Ed: 200, V_Eds: 135.1}
  expect: {V_EdL: 64.9, stirrup_share: fail}

the share of the stirrups is never negative:
  inputs: {eta_B: 0.9, V_Ed: 100, V_Eds: 120}
  expect: {V_EdL: 0}

minimum stirrups anchored by bond:
  inputs: {member: beam, shear_stirrups: bonded, stirrups_as_minimum: yes}
  expect: {minimum_stirrups_anchored: fail}

minimum stirrups left out:
  inputs: {member: t_beam, shear_stirrups: none, stirrups_as_minimum: yes}
  expect: {minimum_stirrups_anchored: fail}

minimum stirrups anchored in the compression zone:
  inputs: {member: beam, shear_stirrups: anchored, stirrups_as_minimum: yes}
  expect: {minimum_stirrups_anchored: not_applicable}

a slab needs no stirrups:
  inputs: {member: slab, shear_stirrups: none, stirrups_waived: no}
  expect: {V_waiver: not_applicable, stirrup_need: not_applicable, stirrup_waiver: not_applicable,
           stirrup_share: not_applicable}

stirrups named for a slab are ignored:
  inputs: {member: slab, shear_stirrups: bonded}
  expect: {stirrup_anchorage_kind: not_applicable, minimum_stirrups_anchored: not_applicable}

the waiver needs no anchored bars:
  inputs: {member: beam, shear_stirrups: none, V_waiver: 100, V_Ed: 90, V_Eds: 120}
  expect: {V_without_stirrups: 100, stirrup_waiver: pass}

the links take the lower shear, the waiver that at the edge:
  inputs: {member: beam, shear_stirrups: none, direct_support: yes, V_waiver: 100, V_Ed: 95,
           V_Ed_red: 80, V_Eds: 80}
  expect: {V_without_stirrups: 95, stirrups_waived: yes, stirrup_waiver: pass}

the stirrups share the lower shear:
  inputs: {V_Ed: 120, V_Ed_red: 100, V_Eds: 90, eta_B: 1.25}
  expect: {V_EdL: 20}

the overview is met below the concrete resistance:
  worked: The pinned 1 kN would show if the other branch were taken
  inputs: {member: beam, V_waiver: 100, V_Ed: 80, V_Eds: 120, A_sl: 6, V_Rd_ct: 90,
           V_beyond_overview: 1}
  expect: {V_without_stirrups: 100}

without plates the stirrups take only what the links do not:
  inputs: {member: beam, plated: no, V_Ed: 150, V_Eds: 100}
  expect: {share_of_plates: 0, V_EdL: 50, V_waiver: not_applicable}

plates that are barely needed take their share:
  inputs: {eta_B: 1.01}
  expect: {share_of_plates: 0.00990099}

plates that are not quite needed take no share of the shear:
  inputs: {eta_B: 0.99}
  expect: {share_of_plates: 0}
