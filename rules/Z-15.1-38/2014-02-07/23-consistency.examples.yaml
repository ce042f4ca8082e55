bars 10 mm within the slab:
  inputs: {h: 220, d: 210}
  expect: {depth_fits: pass}

bars nearer to the face:
  inputs: {h: 220, d: 210.1}
  expect: {depth_fits: open}

a slab of three effective depths:
  inputs: {h: 300, d: 100}
  expect: {slab_fits_depth: pass}

a thicker slab:
  inputs: {h: 301, d: 100}
  expect: {slab_fits_depth: open}

covers that just fit both faces:
  worked: 197.5 + 20 + 5/2 = 220
  inputs: {h: 220, d: 197.5, c_top: 30, c_bottom: 20, c_v_l: 30}
  expect: {to_bar_centre: 2.5, depth_fits_covers: pass, cover_fits: pass, larger_cover_fits: pass}

covers too large for both faces:
  inputs: {h: 220, d: 197.51, c_top: 30.1, c_bottom: 20, c_v_l: 30}
  expect: {depth_fits_covers: open, larger_cover_fits: open}

two layers of bars on a column:
  worked: 0.75 * 16 = 12; 228 + 20 + 12 = 260
  inputs: {on_columns: yes, h: 260, d: 228, c_top: 20, c_bottom: 20, d_s_flexural: 16}
  expect: {d_s_flexural_least: 12, depth_fits_covers: pass}

no room for the second layer:
  worked: 235.05 + 20 + 5 > 260
  inputs: {on_columns: yes, h: 260, d: 235.05, c_top: 20, c_bottom: 20, d_s_flexural: 6}
  expect: {d_s_flexural_least: 5, depth_fits_covers: open}

the smaller cover in the compression zone:
  inputs: {h: 220, d: 190, c_top: 20, c_bottom: 30, c_v_l: 20}
  expect: {cover_fits: pass, larger_cover_fits: pass}

bars of the compression zone within the cover:
  inputs: {c_top: 20, c_bottom: 30, c_v_l: 19.9}
  expect: {cover_fits: open}

girder, plank and joint just within the slab:
  inputs: {h: 200, H_girder: 199.9, t_plank: 199.9, b_w: 1000, b_j: 1000}
  expect: {girder_fits: pass, plank_fits: pass, joint_width_fits: pass,
           girder_fits_covers: not_applicable}

girder, plank and joint too large for the slab:
  inputs: {h: 200, H_girder: 200, t_plank: 200, b_w: 1000, b_j: 1001}
  expect: {girder_fits: open, plank_fits: open, joint_width_fits: open}

a girder from cover to cover of its slab:
  worked: 175 + 25 + 20
  inputs: {h: 220, H_girder: 175, c_top: 25, c_bottom: 20}
  expect: {girder_fits_covers: pass}

a girder that reaches into the covers:
  inputs: {h: 220, H_girder: 175.1, c_top: 25, c_bottom: 20}
  expect: {girder_fits_covers: open}

a clearance just within girder and topping:
  inputs: {h: 200, t_plank: 50, H_girder: 150, chord_clearance: 149.9}
  expect: {clearance_fits: pass}

a clearance as high as the girder:
  inputs: {h: 200, t_plank: 50, H_girder: 120, chord_clearance: 120}
  expect: {clearance_fits: open}

a clearance as high as the topping:
  worked: 200 - 50
  inputs: {h: 200, t_plank: 50, H_girder: 160, chord_clearance: 150}
  expect: {clearance_fits: open}

seven girders fill their plank:
  worked: 6 * 350 + 2 * 150 + 7 * 5
  inputs: {n_girders: 7, s_girder: 350, a_edge: 150, b_plank: 2435}
  expect: {girders_fit_plank: pass}

a plank wider than its seven girders reach:
  inputs: {n_girders: 7, s_girder: 350, a_edge: 150, b_plank: 2435.1}
  expect: {girders_fit_plank: open}

a plank just wide enough for seven girders:
  worked: 350 + 5 * 262.5 + 175 - 7 * 5
  inputs: {n_girders: 7, s_girder: 350, a_edge: 175, b_plank: 1802.5}
  expect: {plank_fits_girders: pass}

a plank too narrow for them:
  inputs: {n_girders: 7, s_girder: 350, a_edge: 175, b_plank: 1802.4}
  expect: {plank_fits_girders: open}

no planks to fit:
  inputs: {has_planks: no, h: 200, t_plank: 200, b_w: 1000, b_j: 1001}
  expect: {plank_fits: not_applicable, joint_width_fits: not_applicable}

listed verticals of a girder that has some:
  inputs: {alpha: 45, n_diagonals: 0, n_verticals: 1, punching_bars: [{n: 1, distance: 90,
           inclined: no, radial: yes}]}
  expect: {punching_bars_fit_girder: pass}

listed verticals of a girder that has none:
  inputs: {alpha: 89.9, n_diagonals: 2, n_verticals: 0, punching_bars: [{n: 1, distance: 90,
           inclined: no, radial: yes}]}
  expect: {punching_bars_fit_girder: open}

upright diagonals may be listed as verticals:
  inputs: {alpha: 90, n_diagonals: 2, n_verticals: 0, punching_bars: [{n: 1, distance: 90,
           inclined: no, radial: yes}]}
  expect: {punching_bars_fit_girder: not_applicable}

a range of twice the design shear:
  inputs: {under_fatigue: yes, V_Ed: 100, delta_V_Ed: 200}
  expect: {shear_range_fits: pass}

a range beyond twice the design shear:
  inputs: {under_fatigue: yes, V_Ed: 100, delta_V_Ed: 200.1}
  expect: {shear_range_fits: open}

a girder without any web bars is left to the checks:
  inputs: {alpha: 45, n_diagonals: 0, n_verticals: 0,
           punching_bars: [{n: 1, distance: 90, inclined: no, radial: yes}]}
  expect: {punching_bars_fit_girder: not_applicable}

wide edges leave no room for uneven spacings:
  worked: 6 * 350
  inputs: {n_girders: 7, s_girder: 350, a_edge: 176}
  expect: {b_girders_least: 2100}

a single girder has no spacing:
  inputs: {n_girders: 1, s_girder: 350, a_edge: 100}
  expect: {b_girders_least: 0}

the least share of the bars in the plank:
  worked: (190 - 220 + 50) / (50 - 10) = 0.5, below 2 * 50 / 190
  inputs: {h: 220, d: 190, t_plank: 50, force_share: 0.5}
  expect: {force_share_least: 0.5, force_share_fits: pass}

less than the plank's part of the compression block:
  worked: 2 * 40 / 320 = 0.25, below (320 - 345 + 40) / 30
  inputs: {h: 345, d: 320, t_plank: 40, force_share: 0.249}
  expect: {force_share_least: 0.25, force_share_fits: open}

no share exceeds the whole:
  inputs: {h: 120, d: 115, t_plank: 70}
  expect: {force_share_least: 1, force_share_fits: not_applicable}

a plank that is too thin is left to its check:
  inputs: {h: 220, d: 190, t_plank: 39.9, force_share: 0.1}
  expect: {force_share_fits: not_applicable}

one combination reaches half the range:
  inputs: {under_fatigue: yes, delta_V_Ed: 200, combinations: [{V_Ed: 100}, {V_Ed: 20}]}
  expect: {shear_range_fits: not_applicable, shear_range_fits_combinations: pass, V_Ed_greatest: 100}

no combination reaches half the range:
  inputs: {under_fatigue: yes, delta_V_Ed: 200.1, combinations: [{V_Ed: 100}, {V_Ed: 20}]}
  expect: {shear_range_fits: open}

the range and the greatest shear in two combinations:
  inputs: {under_fatigue: yes, combinations: [{V_Ed: 130, delta_V_Ed: 0}, {V_Ed: 70, delta_V_Ed: 60}]}
  expect: {shear_range_fits_combinations: open, delta_V_Ed_greatest: 60}

one range without combinations:
  inputs: {under_fatigue: yes, V_Ed: 100, delta_V_Ed: 60}
  expect: {shear_range_fits_combinations: not_applicable}
