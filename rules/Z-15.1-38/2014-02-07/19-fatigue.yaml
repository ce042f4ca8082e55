# The stress range in the web bars, as shear and as joint reinforcement (3.3.3.7 (3)).

n_cycles:
  title: {en: Number of load cycles, de: Anzahl der Lastwechsel}
  clause: 3.3.3.7 (3)
  input: number
  min: 0
  usual: {between: [10000, 10000000000], or_zero: true}

cycles_covered:
  title: {en: Number of load cycles, de: Anzahl der Lastwechsel}
  clause: 3.3.3.7 (3)
  topic: [fatigue, joint, shear, punching]
  detailing: true
  applies: under_fatigue
  check: n_cycles <= 2e6

delta_V_Ed:
  title: {en: Range of the shear force, de: Schwingbreite der Querkraft}
  description:
    en: On the width b_w, from the fatigue load with the factor 1.0.
    de: Auf der Breite b_w, aus der Ermüdungslast mit dem Beiwert 1,0.
  clause: 3.3.3.7 (3)
  input: number
  unit: kN
  min: 0
  usual: {between: [1, 5000], or_zero: true}
  action: magnitude

delta_sigma_Rsk:
  title: {en: Fatigue strength of the web bars, de: Schwingfestigkeit der Gitterstäbe}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  cases:
    - {when: n_cycles <= 2e6 and not lightweight, then: 92*MPa}
    - when: otherwise
      undefined:
        en: the girders have no S-N curve; their strength holds up to 2e6 cycles, in normal-weight concrete
        de: die Träger haben keine Wöhlerlinie; ihre Festigkeit gilt bis 2e6 Lastwechsel, in Normalbeton

delta_sigma_Rsd:
  title: {en: Design fatigue strength, de: Bemessungswert der Schwingfestigkeit}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  formula: delta_sigma_Rsk / 1.15

cot_theta_fat:
  title: {en: Cotangent of the strut angle under fatigue, de: Kotangens der Strebenneigung bei Ermüdung}
  clause: 3.3.3.7 (3)
  formula: sqrt(cot_theta)

delta_V_Rd:
  title: {en: Range of shear that the web bars can take, de: Aufnehmbare Schwingbreite der Querkraft}
  clause: 3.3.3.7 (3)
  unit: kN
  basis: interpreted
  reason:
    en: The text speaks of an amplitude once. Its symbol and its rule for the joint mean the range.
    de: Der Text spricht einmal von Amplitude. Sein Zeichen und seine Regel für die Fuge meinen die Schwingbreite.
  with: {cot_theta: cot_theta_fat, f_ywd: delta_sigma_Rsd}
  formula: V_Rd_sy

shear_fatigue:
  title: {en: Fatigue as shear reinforcement, de: Ermüdung als Querkraftbewehrung}
  clause: 3.3.3.7 (3)
  topic: [fatigue, shear]
  applies: under_fatigue and needs_shear_bars
  check: delta_V_Ed <= delta_V_Rd

delta_v_Rdi_fat:
  title: {en: Range of joint stress for bars at alpha, de: Schwingbreite der Fuge für Stäbe unter alpha}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  formula: rho_j * delta_sigma_Rsd * (1.4 * sin(alpha) + 1.67 * cos(alpha))

delta_v_inclined:
  title: {en: Share of the inclined bars, de: Anteil der geneigten Stäbe}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  with: {rho_j: rho_inclined}
  formula: delta_v_Rdi_fat

delta_v_upright:
  title: {en: Share of the upright bars, de: Anteil der lotrechten Stäbe}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  with: {rho_j: rho_upright, alpha: 90*deg}
  formula: delta_v_Rdi_fat

delta_v_Rd:
  title: {en: Range of stress that the joint can take, de: Aufnehmbare Schwingbreite der Fuge}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  formula: delta_v_inclined + delta_v_upright

delta_v_Ed:
  title: {en: Range of shear stress in the joint, de: Schwingbreite der Schubspannung in der Fuge}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  formula: force_share * delta_V_Ed / (z * b_j)

joint_fatigue:
  title: {en: Fatigue as joint reinforcement, de: Ermüdung als Verbundbewehrung}
  clause: 3.3.3.7 (3)
  topic: [fatigue, joint, shear]
  applies: under_fatigue and has_planks
  check: delta_v_Ed <= delta_v_Rd

V_fatigue_max:
  title: {en: Greatest shear that the cycles can reach, de: Größtmögliche Querkraft im Lastwechsel}
  clause: 3.3.3.7 (3)
  unit: kN
  basis: recalled
  reason:
    en: V_Ed holds its loads with a factor of at least 1.35, that of DIN EN 1990 for permanent ones.
    de: V_Ed enthält die Lasten mit mindestens 1,35, dem Beiwert der DIN EN 1990 für ständige Lasten.
  formula: (V_Ed_greatest if given(combinations) else V_Ed) / 1.35  # the range is the member's

shear_reverses:
  title: {en: The shear turns against the diagonals, de: Die Querkraft kehrt sich gegen die Diagonalen}
  clause: ["3.3.3.7 (3)", "3.2.3 (1)"]
  condition: under_fatigue and delta_V_Ed > V_fatigue_max and rho_inclined > 0

delta_v_reversed:
  title: {en: Least joint stress of the other sign, de: Kleinste Schubspannung mit anderem Vorzeichen}
  clause: 3.3.3.7 (3)
  unit: N/mm2
  basis: interpreted
  reason:
    en: What the range exceeds the unfactored shear by has the other sign. The diagonals then lean like the struts, so only verticals carry it.
    de: Der Teil der Schwingbreite über der Querkraft ohne Beiwerte hat das andere Vorzeichen. Die Diagonalen liegen dann wie die Streben; nur Vertikalen tragen.
  with: {delta_V_Ed: delta_V_Ed - V_fatigue_max}
  formula: delta_v_Ed

# A case holds the girders of one direction. Others may lie the opposite way, so this is no check.
reversed_joint_fatigue:
  title: {en: Further bars for the reversed shear, de: Weitere Stäbe für die umgekehrte Querkraft}
  clause: ["3.3.3.7 (3)", "3.2.3 (1)"]
  topic: [fatigue, joint, shear]
  by_name: true
  applies: has_planks and shear_reverses and delta_v_reversed > delta_v_upright
  duty:
    en: >-
      The verticals of these girders do not carry the shear of the other sign in the joint. Further
      bars, such as girders laid the opposite way, are provided and verified for it.
    de: >-
      Die Vertikalen dieser Träger tragen die Querkraft mit anderem Vorzeichen in der Fuge nicht. Dafür
      sind weitere Stäbe, etwa gegenläufige Träger, vorhanden und nachgewiesen.

reversed_shear:
  title: {en: Shear of the other sign, de: Querkraft mit anderem Vorzeichen}
  clause: ["3.3.3.7 (3)", "3.2.3 (1)"]
  topic: [fatigue, joint, shear]
  applies: shear_reverses
  duty:
    en: The shear of the other sign is verified as a case of its own, with girder_direction reversed.
    de: Die Querkraft mit anderem Vorzeichen ist als eigener Fall nachgewiesen, mit girder_direction reversed.

rho_fatigue_required:
  title: {en: Web bars required for fatigue, de: Für Ermüdung erforderliche Gitterstäbe}
  clause: 3.3.3.7 (3)
  unit: cm2/m2
  applies: under_fatigue
  cases:
    - when: (has_planks and delta_v_Rd == 0) or (needs_shear_bars and delta_V_Rd == 0)
      undefined:
        en: no web bar counts in this direction, so no spacing of these girders suffices
        de: in dieser Richtung zählt kein Gitterstab, daher genügt kein Abstand dieser Träger
    - when: otherwise
      then: >-
        rho_provided * max(delta_v_Ed / delta_v_Rd if has_planks else 0,
        delta_V_Ed / delta_V_Rd if needs_shear_bars else 0)

fatigue_reinforcement:
  title: {en: Web bars required for fatigue, de: Für Ermüdung erforderliche Bewehrung}
  clause: 3.3.3.7 (3)
  topic: fatigue
  applies: under_fatigue
  check: rho_provided >= rho_fatigue_required
