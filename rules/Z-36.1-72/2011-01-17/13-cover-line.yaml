# The cover line (3.1.1.5).

tension_line:
  title: {en: Source of the tension line, de: Herkunft der Zugkraftlinie}
  clause: 3.1.1.5
  input: choice
  default: stations
  choices:
    stations: {en: computed from the stations, de: aus den Stellen berechnet}
    drawn: {en: drawn and verified by the user, de: vom Anwender gezeichnet und nachgewiesen}

line_computed:
  title: {en: The cover line is computed, de: Die Zugkraftdeckung wird berechnet}
  clause: 3.1.1.5
  condition: tension_line == 'stations' or has_stations

cover_line_drawn:
  title: {en: Cover line drawn by the user, de: Zugkraftdeckung vom Anwender gezeichnet}
  clause: ["3.1.1.5", "Anl. 2, 2.2"]
  topic: cover_line
  by_name: true
  applies: plated and tension_line == 'drawn'
  duty:
    en: The cover line is drawn and nowhere cuts the shifted tension line. No section exceeds eta_B = 2.
    de: Die Deckungslinie ist gezeichnet und schneidet nirgends ein. Kein Schnitt übersteigt eta_B = 2.

M_Rd0_here:
  title: {en: Resistance without plates at this place, de: Tragfähigkeit ohne Laschen an dieser Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {bar_factor: share_here}
  formula: M_Rd0

eta_B_here:
  title: {en: Degree of strengthening at this place, de: Verstärkungsgrad an dieser Stelle}
  clause: Anl. 2, 2.2
  formula: M_shifted / M_Rd0_here

M_RdV_here:
  title: {en: Resistance with plates at this place, de: Tragfähigkeit mit Laschen an dieser Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {eta_B: eta_B_here, M_Ed0: M_0_here, bar_factor: share_here}
  formula: M_RdV

l_uncounted:
  title: {en: Length at each end where the plates do not count, de: Nicht angerechnete Länge an jedem Laschenende}
  clause: [3.1.1.5, 3.1.1.3]
  unit: mm
  formula: h + l_t_max if local_strengthening else l_t_used

M_cover:
  title: {en: Moment of the cover line, de: Moment der Deckungslinie}
  clause: ["3.1.1.5", "Anl. 2, Bild 2", "Anl. 2, Bild 3"]
  unit: kNm
  basis: interpreted
  reason:
    en: Bild 2 and 3 are missing. Plates count in full from point E, local ones from h + l_t_max, and not before.
    de: Bild 2 und 3 fehlen. Laschen zählen voll ab Punkt E, örtliche ab h + l_t_max, und davor nicht.
  formula: M_RdV_here if x_start + l_uncounted < x_here < x_end - l_uncounted else M_Rd0_here

l_off_station:
  title: {en: Distance of the checked place from its station, de: Abstand des nachgewiesenen Orts von seiner Stelle}
  clause: 3.1.1.5
  unit: mm
  formula: 0*mm  # rebound for the kinks of the shifted line

x_station:
  title: {en: Place checked for a station, de: Für eine Stelle nachgewiesener Ort}
  clause: 3.1.1.5
  unit: m
  with: {x_here: position + l_off_station}
  formula: x_nearest

M_shifted_station:
  title: {en: Shifted tension line at the station, de: Versetzte Zugkraftlinie an der Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_station}
  formula: M_shifted

M_cover_station:
  title: {en: Cover line at the station, de: Deckungslinie an der Stelle}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_station}
  formula: M_cover

tension_cover:
  title: {en: Cover line at each station, de: Zugkraftdeckung an jeder Stelle}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed
  over: stations
  check: M_shifted_station <= M_cover_station

# The shifted line has its kinks a_l beside the stations, where curtailed bars are already fewer.
tension_cover_before:
  title: {en: Cover line a_l before each station, de: Zugkraftdeckung um a_l vor jeder Stelle}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed and curtailed
  with: {l_off_station: -a_l}
  over: stations
  check: M_shifted_station <= M_cover_station

tension_cover_after:
  title: {en: Cover line a_l after each station, de: Zugkraftdeckung um a_l nach jeder Stelle}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed and curtailed
  with: {l_off_station: a_l}
  over: stations
  check: M_shifted_station <= M_cover_station

i_grid:
  title: {en: Number of a place between the stations, de: Nummer eines Orts zwischen den Stellen}
  description: {en: The checks set it themselves., de: Die Nachweise setzen sie selbst.}
  clause: 3.1.1.5
  input: integer
  min: 1

n_grid:
  title: {en: Number of those places, de: Anzahl dieser Orte}
  clause: 3.1.1.5
  formula: 41

grid:
  title: {en: Evenly spaced places along the stretch, de: Gleichmäßig verteilte Orte im Bereich}
  clause: 3.1.1.5
  fields: [i_grid]
  sequence: n_grid

x_grid:
  title: {en: Position of such a place, de: Lage eines solchen Orts}
  clause: 3.1.1.5
  unit: m
  formula: reach_start + (reach_end - reach_start) * (i_grid - 1) / (n_grid - 1)

M_shifted_grid:
  title: {en: Shifted tension line at that place, de: Versetzte Zugkraftlinie an diesem Ort}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_grid}
  formula: M_shifted

M_cover_grid:
  title: {en: Cover line at that place, de: Deckungslinie an diesem Ort}
  clause: 3.1.1.5
  unit: kNm
  with: {x_here: x_grid}
  formula: M_cover

tension_cover_between:
  title: {en: Cover line between the stations, de: Zugkraftdeckung zwischen den Stellen}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed
  over: grid
  check: M_shifted_grid <= M_cover_grid

x_share_checked:
  title: {en: Place checked for a share of the bars, de: Für einen Bewehrungsanteil geprüfte Stelle}
  clause: 3.1.1.5
  unit: m
  with: {x_here: x_share}
  formula: x_nearest

tension_cover_share:
  title: {en: Cover line at that place, de: Zugkraftdeckung an dieser Stelle}
  clause: 3.1.1.5
  with: {x_here: x_share_checked}
  condition: M_shifted <= M_cover

tension_cover_shares:
  title: {en: Cover line where bars end, de: Zugkraftdeckung an den Stabenden}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and given(bar_shares) and line_computed
  over: bar_shares
  check: tension_cover_share

tension_cover_left:
  title: {en: Bars alone up to the left point E, de: Betonstahl allein bis zum linken Punkt E}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed
  with: {x_here: x_E_left}
  check: M_shifted <= M_Rd0_here

tension_cover_right:
  title: {en: Bars alone from the right point E, de: Betonstahl allein ab dem rechten Punkt E}
  clause: 3.1.1.5
  topic: cover_line
  applies: plated and line_computed
  with: {x_here: x_E_right}
  check: M_shifted <= M_Rd0_here

eta_B_station:
  title: {en: Degree of strengthening at the station, de: Verstärkungsgrad an der Stelle}
  clause: Anl. 2, 2.2
  with: {x_here: x_station}
  formula: eta_B_here

eta_B_curtailed:
  title: {en: Greatest degree along curtailed bars, de: Größter Verstärkungsgrad bei gestaffelter Bewehrung}
  clause: Anl. 2, 2.2
  applies: line_computed and curtailed
  over: stations
  combine: max
  formula: eta_B_station

eta_B_before:
  title: {en: That degree a_l before the stations, de: Dieser Grad um a_l vor den Stellen}
  clause: Anl. 2, 2.2
  applies: line_computed and curtailed
  with: {l_off_station: -a_l}
  formula: eta_B_curtailed

eta_B_after:
  title: {en: That degree a_l after the stations, de: Dieser Grad um a_l nach den Stellen}
  clause: Anl. 2, 2.2
  applies: line_computed and curtailed
  with: {l_off_station: a_l}
  formula: eta_B_curtailed

eta_B_grid:
  title: {en: Degree of strengthening between the stations, de: Verstärkungsgrad zwischen den Stellen}
  clause: Anl. 2, 2.2
  with: {x_here: x_grid}
  formula: eta_B_here

eta_B_between:
  title: {en: Greatest degree between the stations, de: Größter Verstärkungsgrad zwischen den Stellen}
  clause: Anl. 2, 2.2
  applies: line_computed and curtailed
  over: grid
  combine: max
  formula: eta_B_grid

eta_B_share:
  title: {en: Degree of strengthening where bars end, de: Verstärkungsgrad an einem Stabende}
  clause: Anl. 2, 2.2
  with: {x_here: x_share_checked}
  formula: eta_B_here

eta_B_shares:
  title: {en: Greatest degree where bars end, de: Größter Verstärkungsgrad an den Stabenden}
  clause: Anl. 2, 2.2
  applies: given(bar_shares) and line_computed
  over: bar_shares
  combine: max
  formula: eta_B_share
