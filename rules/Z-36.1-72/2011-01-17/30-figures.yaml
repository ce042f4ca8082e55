cover_line_figure:
  title: {en: Shifted tension line and cover line, de: Versetzte Zugkraftlinie und Deckungslinie}
  description:
    en: >-
      Both are drawn as moments, positive where they pull on the plated face. The plates count only
      between the steps of the cover line.
    de: >-
      Beide sind als Momente dargestellt, positiv bei Zug an der verstärkten Seite. Die Laschen zählen
      nur zwischen den Sprüngen der Deckungslinie.
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed
  figure:
    x: {title: {en: Position, de: Stelle}, unit: m}
    y: {title: {en: Moment, de: Moment}, unit: kNm}
    series:
      - title: {en: Cover line, de: Deckungslinie}
        vary: &reach {name: x_here, between: [reach_start, reach_end]}
        y: M_cover
      - title: {en: Shifted tension line, de: Versetzte Zugkraftlinie}
        vary: *reach
        y: M_shifted
      - title: {en: Before the shift, de: Ohne Versatz}
        style: dashed
        vary: *reach
        y: max(M_here, 0)
      - title: {en: Left point E, de: Linker Punkt E}
        style: points
        with: {x_here: x_E_left}
        points: [[x_here, M_shifted]]
      - title: {en: Right point E, de: Rechter Punkt E}
        style: points
        with: {x_here: x_E_right}
        points: [[x_here, M_shifted]]
      - title: {en: Plate ends, de: Laschenenden}
        style: points
        points: [[x_start, 0], [x_end, 0]]

bond_force_figure:
  title: {en: Bond force over the anchorage length, de: Verbundkraft über der Verankerungslänge}
  description:
    en: For one plate. Beyond l_t_max a longer anchorage carries no more.
    de: Für eine Lasche. Über l_t_max hinaus trägt eine längere Verankerung nicht mehr.
  clause: Anl. 2, Gl. (9)
  topic: anchorage
  applies: plated
  figure:
    x: {title: {en: Anchorage length, de: Verankerungslänge}, unit: mm}
    y: {title: {en: Force, de: Kraft}, unit: kN}
    series:
      - title: {en: Design resistance, de: Bemessungswiderstand}
        vary: &lengths {name: l_t, between: [1*mm, "max(1.4*l_t_max, 1.1*l_t)"]}
        y: T_k / gamma_anchorage
      - title: {en: Characteristic bond force, de: Charakteristische Verbundkraft}
        style: dashed
        vary: *lengths
        y: T_k
      - title: {en: Force at point E, de: Kraft im Punkt E}
        style: points
        points: [[l_t, F_LEd]]
