# The shifted tension line, as a moment, and the plate stress that follows from it (3.1.1.5).

z_m:
  title: {en: Mean lever arm of bars and plates, de: Mittlerer Hebelarm von Betonstahl und Laschen}
  clause: Anl. 2, Gl. (22)
  unit: mm
  formula: 0.85 * (d_L * E_Lk * A_L + d_m * E_s * A_s) / (E_Lk * A_L + E_s * A_s)

a_1:
  title: {en: Simplified shift, de: Vereinfachtes Versatzmaß}
  clause: Anl. 2, Gl. (16)
  unit: mm
  formula: z_m  # Gl. (16) and (22) are the same expression

a_l_links:
  title: {en: Shift of a beam by the standard, de: Versatzmaß eines Balkens nach der Norm}
  clause: 3.1.1.5
  unit: mm
  applies: member != 'slab'
  of: DIN-1045-1
  with: {z: z_s, cot_theta: cot_theta, alpha: 90*deg}
  formula: a_l

a_l_slab:
  title: {en: Shift of a slab by the standard, de: Versatzmaß einer Platte nach der Norm}
  clause: 3.1.1.5
  unit: mm
  applies: member == 'slab'
  of: DIN-1045-1
  with: {d: d_m}
  formula: a_l_slab

a_l:
  title: {en: Shift of the tension line, de: Versatzmaß der Zugkraftlinie}
  clause: 3.1.1.5
  input: number
  unit: mm
  min: 20
  usual: [40, 4000]
  basis: interpreted
  reason:
    en: Gl. (16) is given for inner supports. Elsewhere the shift of DIN 1045-1 counts if it is larger.
    de: Gl. (16) gilt für Innenstützen. Sonst zählt das Versatzmaß der DIN 1045-1, wenn es größer ist.
  derived: max(a_1, a_l_links, a_l_slab)

M_before:
  title: {en: Moment one shift to the left, de: Moment ein Versatzmaß weiter links}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: "max(x_here - a_l, x_first)"}
  formula: M_here

M_after:
  title: {en: Moment one shift to the right, de: Moment ein Versatzmaß weiter rechts}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: "min(x_here + a_l, x_last)"}
  formula: M_here

M_within:
  title: {en: Greatest moment of the stations between, de: Größtes Moment der Stellen dazwischen}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: {along: position, from: x_here - a_l, up_to: x_here + a_l, otherwise: 0}
  formula: M_extreme if is_envelope else sense * M_station

M_peak_own:
  title: {en: Greatest moment of this arrangement, de: Größtes Moment dieser Laststellung}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  combine: max
  within: {along: position}
  formula: M_peak

x_peak_own:
  title: {en: Its place, de: Sein Ort}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  within: {along: position}
  formula: x_peak if M_peak >= M_peak_own else x_last

M_peak_within:
  title: {en: "Greatest moment of all, if it lies between", de: "Größtes Moment, wenn es dazwischen liegt"}
  clause: 3.1.1.5
  unit: kNm
  cases:  # over a support the greatest moments are at stations
    - {when: not several_arrangements, then: M_max if abs(x_M_max - x_here) <= a_l else 0}
    - {when: several_arrangements and region != 'span', then: 0}
    - when: several_arrangements and region == 'span'
      then: M_envelope_peak if is_envelope else (M_peak_own if abs(x_peak_own - x_here) <= a_l else 0)

M_shifted:
  title: {en: Moment of the shifted tension line, de: Moment der versetzten Zugkraftlinie}
  clause: 3.1.1.5
  unit: kNm
  across: arrangements
  worst: max
  cases:
    - {when: layout_in_order and forces_plausible, then: "max(M_before, M_after, M_within, M_peak_within, 0)"}
    - when: otherwise
      undefined:
        en: the stations break layout, signs_fit or shear_fits, or M_Gd is less than M_0
        de: die Stellen verfehlen layout, signs_fit oder shear_fits, oder M_Gd ist kleiner als M_0

sigma_L_here:
  title: {en: Plate stress on the shifted tension line, de: Laschenspannung auf der versetzten Linie}
  clause: 3.1.1.5
  unit: N/mm2
  basis: interpreted
  reason:
    en: The moment at bonding is not shifted, which gives the larger plate stress.
    de: Das Moment beim Kleben wird nicht versetzt; das ergibt die größere Laschenspannung.
  with: {M_trial: M_shifted, M_Ed0: M_0_here, bar_factor: share_here}
  formula: sigma_L_under_M

F_L_here:
  title: {en: Force in one plate, de: Kraft in einer Lasche}
  clause: 3.1.1.5
  unit: kN
  formula: sigma_L_here * b_L * t_L
