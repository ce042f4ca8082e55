# Local strengthening (3.1.1.3) and splices (3.1.1.4). Forces are per plate.

force_limit_reading:
  title: {en: Reading of T_k_max as a limit, de: Lesart von T_k_max als Grenze}
  clause: [3.1.1.3, 3.1.1.4]
  input: choice
  default: design
  choices:
    design: {en: divided by 1.5, de: "durch 1,5 geteilt"}
    characteristic: {en: undivided, de: ungeteilt}
  basis: interpreted
  reason:
    en: 3.1.1.3 and 3.1.1.4 cite Gl. (6) without a safety factor. Design forces are held against T_k_max / 1.5.
    de: 3.1.1.3 und 3.1.1.4 nennen Gl. (6) ohne Sicherheitsbeiwert. Für Bemessungskräfte gilt T_k_max / 1,5.

T_limit:
  title: {en: Greatest bond force as a limit, de: Größte Verbundkraft als Grenze}
  clause: [3.1.1.3, 3.1.1.4]
  unit: kN
  formula: T_k_max / gamma_B if force_limit_reading == 'design' else T_k_max

local_strengthening:
  title: {en: The strengthening is local, de: Die Verstärkung ist örtlich}
  description:
    en: Yes if the plates cover only a weak spot, and do not run to the supports.
    de: Ja, wenn die Laschen nur eine Schwachstelle decken und nicht bis zu den Auflagern laufen.
  clause: 3.1.1.3
  input: boolean
  provided: from_loads and not given(l_local)
  default: false

l_local:
  title: {en: Shorter bonded length beside the weak spot, de: Kürzere Verbundlänge neben der Schwachstelle}
  clause: 3.1.1.3
  input: number
  unit: mm
  min: 0
  usual: [100, 10000]

local_length_fits:
  title: {en: Both bonded lengths fit the plate, de: Beide Verbundlängen passen auf die Lasche}
  clause: 3.1.1.3
  consistency: true
  applies: plated and local_strengthening
  check: 2*l_local <= x_end - x_start + x_rounding
  remedy:
    en: Measure l_local from the weak spot to the nearer plate end.
    de: l_local von der Schwachstelle bis zum näheren Laschenende messen.

local_bond_length:
  title: {en: Bonded length of a local strengthening, de: Verbundlänge einer örtlichen Verstärkung}
  clause: 3.1.1.3
  topic: [plates, anchorage, cover_line]
  detailing: true
  applies: plated and local_strengthening
  check: l_local >= h + l_t_max

local_zone_left:
  title: {en: The weak spot keeps that length from the left end, de: Die Schwachstelle hält links diese Länge ein}
  clause: 3.1.1.3
  topic: cover_line
  applies: plated and local_strengthening and line_computed
  with: {x_here: "min(x_start + h + l_t_max, x_end)"}
  check: M_shifted <= M_Rd0_here

local_zone_right:
  title: {en: The weak spot keeps that length from the right end, de: Die Schwachstelle hält rechts diese Länge ein}
  clause: 3.1.1.3
  topic: cover_line
  applies: plated and local_strengthening and line_computed
  with: {x_here: "max(x_end - h - l_t_max, x_start)"}
  check: M_shifted <= M_Rd0_here

F_L_max:
  title: {en: Greatest force in one plate, de: Größte Kraft in einer Lasche}
  clause: 3.1.1.3
  input: number
  unit: kN
  min: 0
  usual: {between: [1, 5000], or_zero: true}
  action: magnitude
  derived: max(F_L_at_M_max, F_L_curtailed, F_L_between)

F_L_at_M_max:
  title: {en: Force in one plate under the greatest moment, de: Kraft in einer Lasche beim größten Moment}
  clause: 3.1.1.3
  unit: kN
  with: {M_trial: M_Edv}
  formula: sigma_L_under_M * b_L * t_L

F_L_station:
  title: {en: Force in one plate at the station, de: Kraft in einer Lasche an der Stelle}
  clause: 3.1.1.3
  unit: kN
  with: {x_here: "min(max(position, x_start), x_end)"}
  formula: F_L_here

F_L_curtailed:
  title: {en: Greatest plate force at the stations, de: Größte Laschenkraft an den Stellen}
  clause: 3.1.1.3
  unit: kN
  applies: line_computed
  over: stations
  combine: max
  formula: F_L_station

F_L_grid:
  title: {en: Force in one plate between the stations, de: Kraft in einer Lasche zwischen den Stellen}
  clause: 3.1.1.3
  unit: kN
  with: {x_here: "min(max(x_grid, x_start), x_end)"}
  formula: F_L_here

F_L_between:
  title: {en: Greatest plate force between the stations, de: Größte Laschenkraft zwischen den Stellen}
  clause: 3.1.1.3
  unit: kN
  applies: line_computed
  over: grid
  combine: max
  formula: F_L_grid

local_force:
  title: {en: Force in a local strengthening, de: Kraft in einer örtlichen Verstärkung}
  clause: 3.1.1.3
  topic: [plates, anchorage, cover_line, bending]
  applies: plated and local_strengthening
  check: F_L_max <= T_limit

spliced:
  title: {en: The plates are spliced, de: Die Laschen sind gestoßen}
  clause: 3.1.1.4
  input: boolean
  provided: from_loads
  default: false

has_splice:
  title: {en: The case describes a splice, de: Der Fall beschreibt einen Stoß}
  clause: 3.1.1.4
  condition: spliced or given(x_splice) or given(F_L_splice) or given(l_lap)

x_splice:
  title: {en: Position of the splice, de: Lage des Stoßes}
  description:
    en: On the axis of the stations; of several splices, the one with the larger force.
    de: Auf der Achse der Stellen; von mehreren Stößen der mit der größeren Kraft.
  clause: 3.1.1.4
  input: number
  unit: m
  usual: {between: [0.01, 300], or_zero: true}

F_L_on_plate:
  title: {en: Force at a place on the plate, de: Kraft an einer Stelle der Lasche}
  clause: 3.1.1.4
  unit: kN
  cases:
    - {when: x_start < x_here < x_end, then: F_L_here}
    - when: otherwise
      undefined: {en: the splice lies outside the plate, de: der Stoß liegt außerhalb der Lasche}

F_L_splice:
  title: {en: Force in one plate at the splice, de: Kraft in einer Lasche am Stoß}
  clause: 3.1.1.4
  input: number
  unit: kN
  min: 0
  usual: {between: [0.5, 3000], or_zero: true}
  action: magnitude
  with: {x_here: x_splice}
  derived: F_L_on_plate
  derivable: has_stations and given(x_splice)

F_splice_max:
  title: {en: Greatest force at a splice, de: Größte Kraft an einem Stoß}
  clause: 3.1.1.4
  unit: kN
  formula: 0.60 * T_limit

splice_force:
  title: {en: Force at the splice, de: Kraft am Stoß}
  clause: 3.1.1.4
  topic: plates
  applies: plated and has_splice
  check: F_L_splice <= F_splice_max

l_lap:
  title: {en: Bonded lap of the cover plate, de: Geklebte Überlappung des Stoßblechs}
  clause: 3.1.1.4
  input: number
  unit: mm
  above: 0
  usual: [50, 2500]

l_lap_required:
  title: {en: Lap required, de: Erforderliche Überlappung}
  clause: 3.1.1.4
  unit: mm
  basis: interpreted
  reason:
    en: For a lap of steel on steel no f_cm is named. That of the member is used.
    de: Für den Stoß Stahl auf Stahl ist kein f_cm genannt. Es gilt das des Bauteils.
  with: {f_ctm_bond: 3.0*MPa}
  formula: max(l_t_max, 100*mm)

splice_length:
  title: {en: Lap of the splice, de: Überlappungslänge am Stoß}
  clause: 3.1.1.4
  topic: plates
  detailing: true
  applies: plated and has_splice
  check: l_lap >= l_lap_required

splice_weld:
  title: {en: Cover plate and its weld, de: Stoßblech und seine Naht}
  clause: 3.1.1.4
  topic: plates
  applies: plated and has_splice
  reference: DIN 18800-1
  duty:
    en: >-
      The cover plate is as thick as the plate. Verified fillet welds join it on the side of the
      rising force, and are made before bonding.
    de: >-
      Das Stoßblech ist so dick wie die Lasche. Nachgewiesene Kehlnähte schließen es dort an, wo die
      Kraft zunimmt, und entstehen vor dem Kleben.
