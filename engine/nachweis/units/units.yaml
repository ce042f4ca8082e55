# The closed list of units. Each size is in the base units N, mm, s, kelvin, radian and kg.
# An input takes any unit of its own kind and no other, even one of the same dimension.
kinds:
  ratio:
    title: {en: a pure number, de: eine reine Zahl}
    dimension: {}
    units: {"-": 1, "%": 0.01, "‰": 0.001, cm2/m2: 0.0001}
  length:
    title: {en: a length, de: eine Länge}
    dimension: {length: 1}
    units: {mm: 1, cm: 10, m: 1000}
  area:
    title: {en: an area, de: eine Fläche}
    dimension: {length: 2}
    units: {mm2: 1, cm2: 100, m2: 1000000}
  first_moment:
    title: {en: a first moment of area, de: ein Flächenmoment 1. Grades}
    dimension: {length: 3}
    units: {mm3: 1, cm3: 1000, m3: 1000000000}
  second_moment:
    title: {en: a second moment of area, de: ein Flächenmoment 2. Grades}
    dimension: {length: 4}
    units: {mm4: 1, cm4: 10000, m4: 1000000000000}
  area_per_length:
    title: {en: an area per length, de: eine Fläche je Länge}
    dimension: {length: 1}
    units: {mm2/mm: 1, mm2/m: 0.001, cm2/m: 0.1}
  force:
    title: {en: a force, de: eine Kraft}
    dimension: {force: 1}
    units: {kN: 1000, "N": 1, MN: 1000000}
  force_per_length:
    title: {en: a force per length, de: eine Kraft je Länge}
    dimension: {force: 1, length: -1}
    units: {kN/m: 1, N/mm: 1, MN/m: 1000}
  stress:
    title: {en: a stress, de: eine Spannung}
    dimension: {force: 1, length: -2}
    units: {N/mm2: 1, MPa: 1, MN/m2: 1, kN/cm2: 10, kN/m2: 0.001, kN/mm2: 1000, GPa: 1000}
  moment:
    title: {en: a moment, de: ein Moment}
    dimension: {force: 1, length: 1}
    units: {kNm: 1000000, Nmm: 1, Nm: 1000, kNcm: 10000, MNm: 1000000000}
  moment_per_length:
    title: {en: a moment per length, de: ein Moment je Länge}
    dimension: {force: 1}
    units: {kNm/m: 1000, Nmm/mm: 1, MNm/m: 1000000}
  angle:
    title: {en: an angle, de: ein Winkel}
    dimension: {angle: 1}
    units: {"°": 0.017453292519943295, rad: 1}
  time:
    title: {en: a duration, de: eine Dauer}
    dimension: {time: 1}
    units: {min: 60, s: 1, h: 3600, d: 86400}
  temperature:
    title: {en: a temperature, de: eine Temperatur}
    dimension: {temperature: 1}
    units: {"°C": 1}
  temperature_difference:
    title: {en: a temperature difference, de: eine Temperaturdifferenz}
    dimension: {temperature: 1}
    units: {K: 1}
  density:
    title: {en: a density, de: eine Dichte}
    dimension: {mass: 1, length: -3}
    units: {kg/m3: 0.000000001, kg/dm3: 0.000001}

# Units that frame programs write. They are read, and never offered or shown in a result. So is each
# product and quotient of a force and a length, such as kip-ft or tonf/m2. `t` and `ton` are left
# out: they are masses, and of more than one size.
foreign:
  force: {tonf: 9806.65, kgf: 9.80665, daN: 10, kip: 4448.2216152605, lbf: 4.4482216152605}
  length: {ft: 304.8, in: 25.4}
  stress: {kPa: 0.001, ksi: 6.894757293168361, psi: 0.006894757293168361}

# Other spellings. Letter case, spaces, raised digits, ^ and multiplication signs never matter,
# nor does a hyphen or a point between two letters.
spellings:
  {deg: "°", Grad: "°", degC: "°C", permille: "‰", Promille: "‰", Prozent: "%",
   "--": "-", "–": "-", "—": "-", "1": "-", tf: tonf, kips: kip, lb: lbf}

# What a formula calls each unit.
constants:
  mm: mm
  cm: cm
  m: m
  mm2: mm2
  cm2: cm2
  newton: "N"
  kN: kN
  MN: MN
  kNm: kNm
  MPa: MPa
  percent: "%"
  permille: "‰"
  deg: "°"
  minute: min
  hour: h
  day: d
  degC: "°C"
  kelvin: K
  kg_per_m3: kg/m3
