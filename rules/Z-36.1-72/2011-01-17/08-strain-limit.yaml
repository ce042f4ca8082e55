# The strain limit of the plates, Gl. (2) to (5).

gamma_E:
  title: {en: Mean partial factor of the actions, de: Gemittelter Sicherheitsbeiwert der Einwirkungen}
  description:
    en: It multiplies Tab. 1 to 4, so a larger value is not cautious.
    de: Er vervielfacht Tab. 1 bis 4; ein größerer Wert liegt nicht auf der sicheren Seite.
  clause: ["Anl. 2, 2.3", DIN 1055-100]
  input: number
  min: 1.0
  max: 1.5
  usual: [1.0, 1.5]
  default: 1.35

eps_yk:
  title: {en: Yield strain of the bars, de: Fließdehnung des Betonstahls}
  clause: Anl. 2, Gl. (5)
  unit: ‰
  formula: f_yk / E_s

beta:
  title: {en: Strain at bonding over yield strain, de: Dehnungsgrad beim Kleben}
  clause: Anl. 2, 2.3
  formula: eps_s0 / eps_yk

elastic_at_bonding:
  title: {en: The bars have not yielded at bonding, de: Der Betonstahl fließt beim Kleben nicht}
  clause: Anl. 2, 2.3
  topic: [bending, cover_line]
  detailing: true
  applies: plated
  check: beta < 1

k_z:
  title: {en: Lever arm of the plates over that of the bars, de: Verhältnis der Hebelarme}
  clause: Anl. 2, 2.3
  basis: interpreted
  reason:
    en: z_L is not defined. It is z_s and the distance from the bars to the plates.
    de: z_L ist nicht definiert. Angesetzt ist z_s und der Abstand vom Betonstahl zur Lasche.
  formula: (z_s + d_L - d_m) / z_s

eps_Lk_bars:
  title: {en: Limit from the yield strain of the bars, de: Grenze aus der Fließdehnung des Betonstahls}
  clause: Anl. 2, Gl. (2)
  unit: ‰
  formula: 5 * f_yk / E_s

eps_Lk_absolute:
  title: {en: Absolute limit, de: Absolute Grenze}
  clause: Anl. 2, Gl. (3)
  unit: ‰
  formula: 3*permille

eps_Lk_degree:
  title: {en: Limit at a high degree of strengthening, de: Grenze bei hohem Verstärkungsgrad}
  clause: Anl. 2, Gl. (4)
  unit: ‰
  applies: eta_B > 1.75
  cases:
    - when: beta < 1
      then: eps_yk * gamma_L/gamma_s * k_z * (1 - beta) / (eta_B/(gamma_E*gamma_s) - 1) * (eta_B - 1)
    - when: beta >= 1
      undefined:
        en: the bars have yielded at bonding, which leaves the plates no strain
        de: der Betonstahl fließt schon beim Kleben; den Laschen bleibt keine Dehnung

eps_Lk_lim:
  title: {en: Strain limit of the plates, de: Grenzdehnung der Laschen}
  clause: Anl. 2, 2.3
  unit: ‰
  formula: min(eps_Lk_bars, eps_Lk_absolute, eps_Lk_degree)
