# Relations that the forces of every real member keep. Each is about the side that is unsafe if too
# small, so that a force that is too large still fails its own check.

plastic_moments_fit:
  title:
    en: The composite section is at least as strong as its steel
    de: Der Verbundquerschnitt trägt mindestens so viel wie sein Stahl
  clause: 2.2.3
  consistency: true
  check: M_pl_a_Rd <= M_pl_Rd
  remedy:
    en: Check whether the two are swapped, or in different units.
    de: Prüfen Sie, ob beide vertauscht sind oder verschiedene Einheiten haben.

# A light load combination may well lie below the characteristic force of the member.
P_peak_greatest:
  title: {en: Largest shear force of any combination, de: Größte Schubkraft aller Kombinationen}
  clause: 2.2.3
  unit: kN
  over: combinations
  combine: max
  formula: P_peak

design_force_fits_service:
  title: &design_force
    en: The design force is not below the characteristic one
    de: Die Bemessungskraft liegt nicht unter der charakteristischen
  clause: [2.2.3, 2.2.9]
  consistency: true
  applies: not (given(combinations) and P_peak_greatest >= P_E_ser)
  check: P_peak >= P_E_ser
  about: [P_Ed, P_Ed_max]
  remedy: &same_recess
    en: Give all forces for the same recess, the design forces with their partial factors.
    de: Geben Sie alle Kräfte für dieselbe Ausnehmung an, die Bemessungskräfte mit ihren Beiwerten.

design_force_fits_shear:
  title: *design_force
  clause: [2.2.3, 2.2.9]
  consistency: true
  applies: not (given(combinations) and P_peak_greatest >= P_V_k)
  check: P_peak >= P_V_k
  about: [P_Ed, P_Ed_max]
  remedy: *same_recess

P_char:
  title: {en: Largest characteristic force that the case gives, de: Größte charakteristische Kraft des Falls}
  clause: 2.2.9
  unit: kN
  formula: >-
    max(P_E_ser if given(P_E_ser) else 0*kN,
        P_V_k if given(V_k) and given(S_y) and (given(I_y) or given(I_y_shear)) else 0*kN)

design_force_factored:
  title: {en: The design forces hold their partial factors, de: Die Bemessungskräfte enthalten ihre Beiwerte}
  clause: [2.2.3, 2.2.9]
  topic: [resistance, connection, reinforcement, uplift]
  by_name: true
  basis: recalled
  reason:
    en: Loads carry factors of 1.35 or more. The margin is for shrinkage and other actions that carry less.
    de: Lasten tragen Beiwerte ab 1,35. Der Abstand gilt Schwinden und anderen Einwirkungen mit kleineren.
  applies: >-
    given(P_Ed) and given(P_Ed_max) and P_peak < 1.25*P_char
    and not (given(combinations) and P_peak_greatest >= 1.25*P_char)
  duty:
    en: P_Ed and P_Ed_max are design values, although they hardly exceed the characteristic force.
    de: P_Ed und P_Ed_max sind Bemessungswerte, obwohl sie kaum über der charakteristischen Kraft liegen.

stress_reverses:
  title: {en: The stress changes its sign, de: Die Spannung wechselt ihr Vorzeichen}
  description:
    en: Yes if the load reverses, so that the hot-spot range may exceed the largest stress.
    de: Ja, wenn die Last umkehrt, sodass die Schwingbreite die größte Spannung übersteigen kann.
  clause: 2.2.9
  input: boolean
  default: false

total_fits_range:
  title:
    en: The total stress is not below its range
    de: Die Gesamtspannung liegt nicht unter ihrer Schwingbreite
  clause: 2.2.9
  consistency: true
  applies: loading == 'fatigue' and not (given(stress_reverses) and stress_reverses)
  check: sigma_max >= delta_sigma
  about: [V_k, M_k, N_k]
  remedy:
    en: >-
      Include the permanent load and the ranges in the totals. If the load reverses, set
      stress_reverses.
    de: >-
      Die Gesamtgrößen müssen ständige Last und Differenzen enthalten. Kehrt die Last um, setzen Sie
      stress_reverses.

# Even a load that reverses fully reaches half its range.
total_shear_fits_range:
  title: {en: The total shear reaches half its range, de: Die Querkraft erreicht ihre halbe Differenz}
  clause: 2.2.9
  consistency: true
  applies: loading == 'fatigue'
  check: V_k >= delta_V / 2
  about: [V_k]
  remedy:
    en: Give the total shear force with the traffic on it. Its largest magnitude is on the safe side.
    de: Geben Sie die gesamte Querkraft samt Verkehr an. Sicher ist ihr größter Betrag.

sigma_D:
  title: {en: Total normal stress at the recess, de: Gesamte Normalspannung an der Ausnehmung}
  clause: Gl. (2-8)
  unit: N/mm2
  formula: N_k/A + M_k/I_y * z_D

delta_sigma_D:
  title: {en: Range of that normal stress, de: Schwingbreite dieser Normalspannung}
  clause: Gl. (2-8)
  unit: N/mm2
  formula: delta_N/A + delta_M/I_y * z_D

total_bending_fits_range:
  title:
    en: The total normal stress reaches half its range
    de: Die Normalspannung erreicht ihre halbe Schwingbreite
  clause: 2.2.9
  consistency: true
  applies: loading == 'fatigue'
  check: abs(sigma_D) >= abs(delta_sigma_D) / 2
  about: [M_k, N_k]
  remedy:
    en: Give the total moment with the traffic on it. Its largest magnitude is on the safe side.
    de: Geben Sie das gesamte Moment samt Verkehr an. Sicher ist sein größter Betrag.

cycles_match_lambda:
  title: {en: Cycles fit the equivalence factor, de: Lastspielzahl passt zu lambda_fat}
  clause: 2.2.9
  consistency: true
  applies: loading == 'fatigue' and lambda_fat != 1
  check: n_cycles >= 2e6
  about: [n_cycles, lambda_fat]
  remedy:
    en: Give 2e6 cycles with an equivalence factor, or the real cycles with a factor of 1.
    de: Geben Sie 2e6 Spiele mit Äquivalenzfaktor an, oder die wirklichen Spiele mit dem Faktor 1.
