# Forces along the member, and their values at any position x_here.

stations:
  title: {en: Forces along the member, de: Schnittgrößen entlang des Bauteils}
  description:
    en: >-
      Or give spans and loads, from which they follow. Sagging moments are positive. Supports, point
      loads and the ends of line loads must be stations; where a value jumps, give two at the same position, the left one first.
    de: >-
      Oder geben Sie Stützweiten und Lasten an, aus denen sie folgen. Feldmomente sind positiv. Auflager,
      Einzellasten und die Enden von Streckenlasten müssen Stellen sein; wo ein Wert springt, stehen zwei an derselben Stelle, die linke zuerst.
  clause: 3.1.1.5
  input: list
  min_items: 2
  fields: [arrangement, position, M_Ed, V, M_Gd, M_0, bar_share, M_Ed_max, M_Ed_min, V_Ed_max, V_Ed_min]
  provided: has_spans or has_loads
  beam:
    spans: spans
    cantilevers: [cantilever_left, cantilever_right]
    position: position
    loads:
      - {action: G, line: g_k}
      - {action: Q, line: q_k}
      - {action: G_0, line: g_0}
      - {action: G, over: point_loads, force: G_k, at: x_load}
      - {action: Q, over: point_loads, force: Q_k, at: x_load}
      - {action: G_0, over: point_loads, force: G_0, at: x_load}
      - {action: G, over: line_loads, line: g_k_part, from: x_load_start, to: x_load_end}
      - {action: Q, over: line_loads, line: q_k_part, from: x_load_start, to: x_load_end}
      - {action: G_0, over: line_loads, line: g_0_part, from: x_load_start, to: x_load_end}
    spanwise: Q
    variants: [Gsup, Ginf]
    lines:
      - {moment: M_Ed, shear: V, reaction: R_Ed, factors: &design {G: [gamma_G_sup, gamma_G_inf], Q: gamma_Q}}
      - {reaction: R_Ed_uniform, point_loads: false, factors: *design}
      - {moment: M_Gd, shear: V_Gd, factors: {G: gamma_G_sup}}
      - {moment: M_0, shear: V_0, factors: {G_0: 1}}
    actions:
      G: {en: permanent loads, de: ständige Lasten}
      Q: {en: variable loads, de: veränderliche Lasten}
      G_0: {en: loads present at bonding, de: Lasten beim Kleben}
    marks:
      - {title: {en: Plates, de: Laschen}, from: x_start, to: x_end, applies: plated, above: region != 'span'}
    envelope: {moment: [M_Ed_max, M_Ed_min], shear: [V_Ed_max, V_Ed_min]}

arrangement:
  title: {en: Load arrangement, de: Laststellung}
  description:
    en: A name or number. Stations with the same one act together. A single arrangement needs none.
    de: Ein Name oder eine Nummer. Stellen mit derselben wirken gemeinsam. Eine einzige Laststellung braucht keine.
  clause: Anl. 2, 1
  input: label

arrangements:
  title: {en: Load arrangements, de: Laststellungen}
  clause: Anl. 2, 1
  groups: stations

n_arrangements:
  title: {en: Number of load arrangements, de: Anzahl der Laststellungen}
  clause: Anl. 2, 1
  over: arrangements
  combine: sum
  formula: 1

several_arrangements:
  title: {en: The forces cover several arrangements, de: Die Schnittgrößen umfassen mehrere Laststellungen}
  clause: Anl. 2, 1
  condition: has_stations and (is_envelope or n_arrangements > 1)

has_stations:
  title: {en: The case gives the forces along the member, de: Der Fall nennt die Schnittgrößen entlang des Bauteils}
  clause: 3.1.1.5
  condition: given(stations) or has_loads

position:
  title: {en: Position of the station, de: Lage der Stelle}
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.5, 300], peak: true}

M_Ed:
  title: {en: Design moment after strengthening, de: Bemessungsmoment im verstärkten Zustand}
  clause: 3.1.1.5
  input: number
  unit: kNm
  usual: {between: [1.5, 20000], peak: true}
  action: signed

V:
  title: {en: "Design shear, with its sign", de: Bemessungsquerkraft mit Vorzeichen}
  clause: Anl. 2, 2.6
  input: number
  unit: kN
  usual: {between: [1.5, 10000], peak: true}
  action: signed

M_Gd:
  title: {en: Design moment from permanent loads, de: Bemessungsmoment aus ständigen Lasten}
  clause: Anl. 2, 2.8
  input: number
  unit: kNm
  usual: {between: [0.5, 20000], peak: true}
  action: signed

M_0:
  title: {en: Moment at bonding, de: Moment beim Kleben}
  clause: Anl. 2, 2.3
  input: number
  unit: kNm
  usual: {between: [0.3, 20000], or_zero: true, peak: true}
  action: relieving

bar_share:
  title: {en: Share of the tension bars that is anchored here, de: Hier verankerter Anteil der Zugbewehrung}
  description:
    en: Needed only where bars are curtailed.
    de: Nur bei gestaffelter Bewehrung nötig.
  clause: 3.1.1.5
  input: number
  above: 0
  max: 1
  usual: [0.01, 1]

bars_curtailed:
  title: {en: Tension bars are curtailed or bent up, de: Die Zugbewehrung ist gestaffelt oder aufgebogen}
  description:
    en: If so, give bar_shares, or a bar_share at each station.
    de: Wenn ja, geben Sie bar_shares an oder an jeder Stelle bar_share.
  clause: 3.1.1.5
  input: boolean

bar_shares:
  title: {en: Shares of the tension bars along the member, de: Anteile der Zugbewehrung entlang des Bauteils}
  description:
    en: Over the whole plated stretch. The share is linear between two items, so a step needs two.
    de: Über den ganzen verstärkten Bereich. Dazwischen gilt die Gerade; eine Stufe braucht also zwei Einträge.
  clause: 3.1.1.5
  input: list
  min_items: 2
  fields: [x_share, bar_share]

x_share:
  title: {en: Position of the share, de: Lage des Anteils}
  clause: 3.1.1.5
  input: number
  unit: m
  usual: {between: [0.5, 300], peak: true}

share_below_one:
  title: {en: A station gives less than all bars, de: Eine Stelle nennt weniger als alle Stäbe}
  clause: 3.1.1.5
  over: stations
  combine: any
  condition: given(bar_share) and bar_share < 1

curtailed:
  title: {en: The bars count as curtailed, de: Die Bewehrung gilt als gestaffelt}
  clause: 3.1.1.5
  condition: given(bar_shares) or bars_curtailed or (given(stations) and share_below_one)

x_here:
  title: {en: Position along the member, de: Stelle am Bauteil}
  description:
    en: Give it to `eval` a value at one place. The checks set it themselves.
    de: Für `eval` eines Werts an einer Stelle. Die Nachweise setzen sie selbst.
  clause: 3.1.1.5
  input: number
  unit: m

x_first:
  title: {en: First station, de: Erste Stelle}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: min
  formula: position

x_last:
  title: {en: Last station, de: Letzte Stelle}
  clause: 3.1.1.5
  unit: m
  over: stations
  combine: max
  formula: position

sense:
  title: {en: Sign of a moment that stretches the plates, de: Vorzeichen des Moments mit Zug in den Laschen}
  clause: 3.1.1.5
  formula: 1 if region == 'span' else -1

permanent_only:
  title: {en: Only permanent loads act, de: Nur ständige Lasten wirken}
  clause: Anl. 2, 2.8
  condition: false  # rebound for the sustained load

at_bonding:
  title: {en: Only the loads at bonding act, de: Nur die Lasten beim Kleben wirken}
  clause: Anl. 2, 2.3
  condition: false  # rebound for the shape of their moment

M_station:
  title: {en: Moment of the station, de: Moment an der Stelle}
  clause: 3.1.1.5
  unit: kNm
  formula: M_0 if at_bonding else (M_Gd if permanent_only else M_Ed)

M_chord:
  title: {en: Moment on the straight line between two stations, de: Moment auf der Sehne zweier Stellen}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  interpolate: {along: position, at: x_here}
  formula: M_station

M_line:
  title: {en: "That moment, or the envelope's", de: Dieses Moment oder das der Umhüllenden}
  clause: 3.1.1.5
  unit: kNm
  formula: M_envelope_chord if is_envelope else M_chord

# Interpolating this gives q (x - x_1) (x_2 - x) / 2, the parabola of the load between two stations.
M_parabola:
  title: {en: Moment from the load between two stations, de: Moment aus der Last zwischen zwei Stellen}
  clause: 3.1.1.5
  unit: kNm
  over: stations
  interpolate: {along: position, at: x_here}
  formula: V * (x_here - position) / 2

M_here:
  title: {en: Moment that stretches the plates, de: Moment mit Zug in den Laschen}
  clause: 3.1.1.5
  unit: kNm
  across: arrangements
  worst: max
  cases:
    - {when: not permanent_only and not is_envelope, then: sense * (M_chord + abs(M_parabola))}
    - {when: not permanent_only and is_envelope, then: M_envelope}
    - {when: permanent_only, then: sense * (M_line + M_Gd_sag)}

M_0_chord:
  title: {en: Moment at bonding between two stations, de: Moment beim Kleben zwischen zwei Stellen}
  clause: Anl. 2, 2.3
  unit: kNm
  over: stations
  interpolate: {along: position, at: x_here}
  formula: M_0

M_0_envelope:
  title: {en: That moment beside an envelope, de: Dieses Moment neben einer Umhüllenden}
  clause: Anl. 2, 2.3
  unit: kNm
  with: {at_bonding: true, permanent_only: false}
  formula: M_envelope_chord

M_0_line:
  title: {en: Moment at bonding on the chord, de: Moment beim Kleben auf der Sehne}
  clause: Anl. 2, 2.3
  unit: kNm
  formula: M_0_envelope if is_envelope else M_0_chord

bonding_share:
  title: {en: Moment at bonding over the design moment, de: Moment beim Kleben zum Bemessungsmoment}
  clause: Anl. 2, 2.3
  with: {x_here: x_middle, permanent_only: false}
  formula: min(abs(M_0_chord / M_chord), 1)

M_0_here:
  title: {en: Moment at bonding that stretches this face, de: Moment beim Kleben mit Zug an dieser Seite}
  clause: Anl. 2, 2.3
  unit: kNm
  across: arrangements
  worst: min
  formula: max(sense * (M_0_line + M_0_sag), 0)

V_here:
  title: {en: Shear between two stations, de: Querkraft zwischen zwei Stellen}
  clause: Anl. 2, 2.6
  unit: kN
  over: stations
  interpolate: {along: position, at: x_here}
  formula: V

share_ended:
  title: {en: Share of the tension bars that has ended, de: Schon beendeter Anteil der Zugbewehrung}
  clause: 3.1.1.5
  over: stations
  interpolate: {along: position, at: x_here}
  formula: 1 - bar_share

share_ended_stations:
  title: {en: That share by the stations, de: Dieser Anteil nach den Stellen}
  clause: 3.1.1.5
  applies: not from_loads and (not given(bar_shares) or share_below_one)
  formula: share_ended

share_ended_listed:
  title: {en: That share by the list of shares, de: Dieser Anteil nach der Liste der Anteile}
  clause: 3.1.1.5
  applies: from_loads or given(bar_shares)
  over: bar_shares
  interpolate: {along: x_share, at: x_here}
  formula: 1 - bar_share

share_here:
  title: {en: Share of the tension bars that counts, de: Anrechenbarer Anteil der Zugbewehrung}
  clause: 3.1.1.5
  across: arrangements
  worst: min
  formula: 1 - max(share_ended_listed, share_ended_stations) if curtailed else 1
