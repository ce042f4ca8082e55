# How much of the web bars counts (3.2.3 (1), 3.3.3.5 (1)). Each ratio is bar area per slab area.

s_girder:
  title: {en: Spacing of the girders, de: Abstand der Gitterträger}
  clause: 3.2.4
  input: number
  unit: mm
  above: 0
  usual: [80, 2000]

s_girder_spread:
  title: {en: Width of plank for each girder, de: Plattenbreite je Gitterträger}
  clause: [3.2.4, 2.2.2]
  unit: mm
  applies: >-
    has_planks and (2*a_edge > s_girder if given(a_edge)
    else given(b_plank) and given(n_girders) and n_girders > 0)
  basis: interpreted
  reason:
    en: >-
      Girders with wide edges are spread over their whole plank. Without n_girders it is taken to have
      two, which is the worst.
    de: >-
      Träger mit großem Randabstand werden auf ihre ganze Platte verteilt. Ohne n_girders gilt der
      ungünstigste Fall von zwei Trägern.
  cases:
    - {when: not given(n_girders) or n_girders == 0, then: s_girder/2 + a_edge}
    - when: otherwise
      then: (b_plank if given(b_plank) else (n_girders - 1)*s_girder + 2*a_edge) / n_girders

s_girder_mean:
  title: {en: Mean spacing of the girders, de: Mittlerer Abstand der Gitterträger}
  clause: 3.2.4
  unit: mm
  formula: max(s_girder, s_girder_spread)

girder_direction:
  title: {en: Direction of the girders, de: Richtung der Gitterträger}
  description:
    en: It holds for every load combination. The sign of V_Ed does not turn it.
    de: Sie gilt für jede Lastkombination. Das Vorzeichen von V_Ed kehrt sie nicht um.
  clause: 3.3.3.5 (1)
  input: choice
  choices:
    along:
      en: along the shear, with diagonals that rise towards the support
      de: längs zur Querkraft, mit zum Auflager steigenden Diagonalen
    reversed:
      en: along the shear, with diagonals that lean like the struts
      de: längs zur Querkraft, mit wie die Druckstreben geneigten Diagonalen
    across: {en: across the shear, de: quer zur Querkraft}

A_web_bar:
  title: {en: Area of one web bar, de: Querschnitt eines Gitterstabs}
  clause: 3.3.3.5 (1)
  unit: mm2
  formula: pi * d_s_web**2 / 4

rho_j:
  title: {en: Ratio of the diagonals, de: Bewehrungsgrad der Diagonalen}
  clause: 3.3.3.4
  input: number
  min: 0
  max: 0.05
  usual: {between: [0.0001, 0.02], or_zero: true}
  derived: n_diagonals * A_web_bar / (pitch * s_girder_mean)

rho_v:
  title: {en: Ratio of the verticals, de: Bewehrungsgrad der Vertikalstäbe}
  clause: 3.3.3.4
  input: number
  min: 0
  max: 0.05
  usual: {between: [0.0001, 0.02], or_zero: true}
  derived: n_verticals * A_web_bar / (pitch * s_girder_mean)

rho_provided:
  title: {en: Web bars provided, de: Vorhandene Gitterstäbe}
  clause: 3.3.3.4
  unit: cm2/m2
  formula: rho_j + rho_v

across_factor:
  title: {en: Factor for bars across the shear, de: Faktor für Stäbe quer zur Querkraft}
  clause: ["3.3.3.5 (1)", 3.3.3.5]
  basis: interpreted
  reason:
    en: Across the shear, all web bars count as upright ones with 0.7 of their area, diagonals with sin(alpha) if that is less.
    de: Quer zur Querkraft zählen alle Stäbe als lotrecht mit 0,7 ihrer Fläche, Diagonalen mit sin(alpha), wenn das kleiner ist.
  formula: 0.7

rho_across:
  title: {en: What counts of girders across the shear, de: Anrechenbarer Teil quer liegender Träger}
  clause: 3.3.3.5 (1)
  unit: cm2/m2
  formula: across_factor * rho_v + min(across_factor, sin(alpha)) * rho_j

rho_inclined:
  title: {en: Bars that count as inclined, de: Als geneigt anrechenbare Stäbe}
  clause: ["3.3.3.5 (1)", "3.2.3 (1)"]
  unit: cm2/m2
  formula: rho_j if girder_direction == 'along' else 0

rho_upright:
  title: {en: Bars that count as upright, de: Als lotrecht anrechenbare Stäbe}
  clause: 3.3.3.5 (1)
  unit: cm2/m2
  formula: rho_across if girder_direction == 'across' else rho_v

horizontal_components:
  title: {en: Horizontal forces of diagonals across the shear, de: Horizontalkräfte quer liegender Diagonalen}
  clause: 3.3.3.5 (1)
  topic: [shear, joint]
  applies: girder_direction == 'across'
  duty:
    en: The horizontal components of the forces in the diagonals are verified, or do not matter.
    de: Die waagerechten Anteile der Diagonalenkräfte sind nachgewiesen oder ohne Bedeutung.
