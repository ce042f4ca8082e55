# The reactions of a member from loads, for `eval` with i_support set.
R_Ed_axis:
  title: {en: Design reaction of the support, de: Bemessungswert der Auflagerkraft}
  clause: Anl. 2, 1
  unit: kN
  applies: from_loads
  over: stations
  interpolate: {along: position, at: x_axis}
  formula: R_Ed

R_Ed_max:
  title: {en: Greatest design reaction of the support, de: Größter Bemessungswert der Auflagerkraft}
  clause: Anl. 2, 1
  unit: kN
  across: arrangements
  worst: max
  formula: R_Ed_axis

R_Ed_min:
  title: {en: Least design reaction of the support, de: Kleinster Bemessungswert der Auflagerkraft}
  clause: Anl. 2, 1
  unit: kN
  across: arrangements
  worst: min
  formula: R_Ed_axis
