# Dimensions and loads that cannot all be true of one slab.

depth_fits:
  title: {en: The bars lie at least 10 mm within the slab, de: Die Bewehrung liegt mindestens 10 mm innerhalb der Decke}
  clause: 3.3.3.5
  consistency: true
  check: d <= h - 10*mm
  remedy: &depths
    en: Give the depth h of the finished slab, and d from its compressed face to the tension bars.
    de: Geben Sie h als Dicke der fertigen Decke an und d vom Druckrand bis zur Zugbewehrung.

slab_fits_depth:
  title: {en: The slab is at most three effective depths thick, de: Die Decke ist höchstens drei Nutzhöhen dick}
  clause: 3.3.3.5
  consistency: true
  check: h <= 3*d
  remedy: *depths

d_s_flexural_least:
  title: {en: Least mean diameter of the flexural bars, de: Kleinster mittlerer Durchmesser der Biegezugbewehrung}
  clause: 3.3.3.5
  unit: mm
  basis: recalled
  reason:
    en: Flexural bars and meshes are not thinner than 5 mm. Beside the largest bar there may be thinner ones.
    de: Tragende Stäbe und Matten sind nicht dünner als 5 mm. Neben dem größten Stab können dünnere liegen.
  formula: max(5*mm, 0.75*d_s_flexural) if given(d_s_flexural) else 5*mm

to_bar_centre:
  title: {en: Least distance from the cover to the bars' centre, de: Kleinster Abstand von der Deckung bis zur Stabmitte}
  clause: 3.3.3.5
  unit: mm
  # On a column, d is the mean of two layers.
  formula: d_s_flexural_least if given(on_columns) and on_columns else d_s_flexural_least/2

depth_fits_covers:
  title: {en: The tension bars keep their cover, de: Die Zugbewehrung hält ihre Deckung ein}
  clause: 3.3.3.5
  consistency: true
  check: d + min(c_top, c_bottom) + to_bar_centre <= h
  about: [d, h, c_top, c_bottom]
  remedy:
    en: Measure d to the centre of the bars, on a column of both layers. Or correct h or the covers.
    de: Messen Sie d bis zur Stabmitte, an einer Stütze beider Lagen. Oder berichtigen Sie h oder die Deckungen.

cover_fits:
  title: {en: The bars in the compression zone keep their cover, de: Die Stäbe der Druckzone halten ihre Deckung ein}
  clause: 3.3.3.5
  consistency: true
  check: c_v_l >= min(c_top, c_bottom)
  remedy:
    en: Give as c_v_l at least the cover of the compressed face.
    de: Geben Sie als c_v_l mindestens die Deckung des Druckrands an.

larger_cover_fits:
  title: {en: One face has room for the larger cover, de: Eine Seite hat Platz für die größere Deckung}
  clause: 3.3.3.5
  consistency: true
  check: max(c_top, c_bottom) <= max(h - d, c_v_l)
  remedy:
    en: Reduce d if that cover is on the tension side. Otherwise raise c_v_l to it.
    de: Verringern Sie d, wenn diese Deckung am Zugrand liegt. Erhöhen Sie sonst c_v_l auf sie.

girder_fits:
  title: {en: The girder lies within the slab, de: Der Träger liegt innerhalb der Decke}
  clause: 3.2.3
  consistency: true
  check: H_girder < h
  remedy: &lower_girder
    en: Choose a lower girder, or correct the depth of the slab.
    de: Wählen Sie einen niedrigeren Träger, oder berichtigen Sie die Deckendicke.

girder_fits_covers:
  title: {en: The girder lies between the covers, de: Der Träger liegt zwischen den Deckungen}
  clause: 3.2.3
  consistency: true
  check: H_girder + c_top + c_bottom <= h
  remedy: *lower_girder

plank_fits:
  title: {en: The plank lies within the slab, de: Die Fertigplatte liegt innerhalb der Decke}
  clause: 2.2.2
  consistency: true
  about: [t_plank, h]
  applies: has_planks
  check: t_plank < h
  remedy:
    en: Give as h the depth of plank and topping together.
    de: Geben Sie als h die Dicke von Fertigplatte und Ortbeton zusammen an.

clearance_fits:
  title: {en: The clearance is less than girder and topping, de: Der lichte Abstand ist kleiner als Träger und Ortbetonschicht}
  clause: 3.2.3 (1)
  consistency: true
  about: [chord_clearance, H_girder, h, t_plank]
  applies: has_planks
  check: chord_clearance < min(H_girder, h - t_plank)
  remedy:
    en: Measure chord_clearance from the top of the plank to the underside of the top chord.
    de: Messen Sie chord_clearance von der Oberkante der Fertigplatte bis zur Unterkante des Obergurts.

joint_width_fits:
  title: {en: The joint is no wider than the strip, de: Die Fuge ist nicht breiter als der Streifen}
  clause: 3.3.3.4
  consistency: true
  about: [b_j, b_w]
  applies: has_planks
  check: b_j <= b_w
  remedy:
    en: Give as b_j the contact width within the strip, or leave it out.
    de: Geben Sie als b_j die Kontaktbreite im Streifen an, oder lassen Sie es weg.

# Under a sagging moment, d shows what share of the bars must lie in the plank. Under a hogging one,
# the plank holds its part of a compression block that is at most d/2 deep.
force_share_least:
  title: {en: Least share of the chord force in the plank, de: Kleinster Gurtkraftanteil in der Fertigplatte}
  clause: ["3.3.3.4", "Anl. 4, 1 (2) b)"]
  formula: min((d - h + t_plank) / (t_plank - 10*mm), 2*t_plank/d, 1)

force_share_fits:
  title: {en: The plank takes its share of the chord force, de: Die Fertigplatte übernimmt ihren Gurtkraftanteil}
  clause: ["3.3.3.4", "Anl. 4, 1 (2) b)"]
  consistency: true
  about: [force_share]
  applies: given(force_share) and has_planks and t_plank >= 40*mm
  check: force_share >= force_share_least
  remedy:
    en: Give the share of the bars, or of the compression zone, that lies in the plank. 1 is safe.
    de: Geben Sie den Anteil der Bewehrung oder der Druckzone an, der in der Fertigplatte liegt. 1 ist sicher.

# The next two checks allow 5 mm for each girder, as spacings are rounded to centimetres.

girders_fit_plank:
  title: {en: That many girders fill the plank, de: So viele Träger füllen die Platte}
  clause: 2.2.2
  consistency: true
  about: [n_girders, s_girder, a_edge, b_plank]
  applies: has_planks
  check: (n_girders - 1) * s_girder + 2*a_edge >= b_plank - n_girders * 5*mm
  remedy: &one_plank
    en: Take count, spacing and width from one plank, with the wider of its two edges as a_edge.
    de: Nehmen Sie Anzahl, Abstand und Breite von einer Platte, mit dem größeren ihrer Randabstände als a_edge.

# s_girder may be the widest of uneven spacings. But where wide edges make the number of girders
# count, it must be exact.
b_girders_least:
  title: {en: Least width between the outer girders, de: Kleinste Breite zwischen den äußeren Trägern}
  clause: 2.2.2
  unit: mm
  formula: (n_girders - 1 - (0 if 2*a_edge > s_girder else max(n_girders - 2, 0) / 4)) * s_girder

plank_fits_girders:
  title: {en: The plank has room for that many girders, de: Die Platte hat Platz für so viele Träger}
  clause: 2.2.2
  consistency: true
  about: [n_girders, b_plank]  # the wide spacing counts as typed, so it may still fail
  applies: has_planks
  check: b_girders_least + a_edge <= b_plank + n_girders * 5*mm
  remedy: *one_plank

bars_without_kind:
  title: {en: Listed bars of a kind that the girder lacks, de: "Genannte Stäbe einer Art, die der Träger nicht hat"}
  clause: Tab. 2
  over: punching_bars
  combine: sum
  formula: n if (n_diagonals if inclined else n_verticals) == 0 else 0

punching_bars_fit_girder:
  title: {en: The girder has each kind of bar that is listed, de: Der Träger hat jede genannte Art von Stäben}
  clause: Tab. 2
  consistency: true
  about: [punching_bars, n_diagonals, n_verticals]
  applies: given(punching_bars) and alpha < 90*deg and n_diagonals + n_verticals > 0
  check: bars_without_kind == 0
  remedy:
    en: Correct `inclined` in punching_bars, or n_diagonals and n_verticals.
    de: Berichtigen Sie `inclined` in punching_bars, oder n_diagonals und n_verticals.

shear_range_fits:
  title: {en: The range is at most twice the design shear, de: Die Schwingbreite ist höchstens die doppelte Querkraft}
  clause: 3.3.3.7 (3)
  consistency: true
  about: [V_Ed]  # the range counts as typed, so it may still fail
  applies: under_fatigue and not (given(combinations) and delta_V_Ed <= 2*V_Ed_greatest)
  check: delta_V_Ed <= 2*V_Ed
  remedy:
    en: Give as V_Ed the greatest shear of either sign, with the fatigue load in it.
    de: Geben Sie als V_Ed die größte Querkraft beider Vorzeichen an, einschließlich der Ermüdungslast.

# The range meets the truss of the greatest shear, which another combination may hold.
delta_V_Ed_greatest:
  title: {en: Greatest range of any combination, de: Größte Schwingbreite aller Kombinationen}
  clause: 3.3.3.7 (3)
  unit: kN
  over: combinations
  combine: max
  formula: delta_V_Ed

shear_range_fits_combinations:
  title: {en: The range is the same in each combination, de: Die Schwingbreite ist in jeder Kombination gleich}
  clause: 3.3.3.7 (3)
  consistency: true
  about: [delta_V_Ed]
  applies: given(combinations) and under_fatigue
  check: delta_V_Ed >= delta_V_Ed_greatest
  remedy:
    en: The range belongs to the slab. Give delta_V_Ed once for the case, and in no combination.
    de: Die Schwingbreite gehört zur Decke. Geben Sie delta_V_Ed einmal für den Fall an, in keiner Kombination.

V_Ed_greatest:
  title: {en: Greatest shear of any combination, de: Größte Querkraft aller Kombinationen}
  clause: 3.3.3.7 (3)
  unit: kN
  over: combinations
  combine: max
  formula: V_Ed
