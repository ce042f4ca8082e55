# The words of frame programs and spreadsheets, in English and German. Each entry is a regular
# expression that must fit a whole cell, in any letter case.

# Says of its column only that it holds numbers or names of things, as under `Stab` or in a row of units.
filler: ['n[ro]\.?', 'nummer', 'number', '#', 'text', 'unit(s|less)?', 'einheit(en)?', 'yes/no', '[-–—]+']

# Looks like a unit, known or not. Products and quotients of these do too.
unit:
  - '(k|M|G|da)?(N|Pa)|[kM]p|[cdkmµ]?m|kgf?|k?lb[fs]?|kips?|[kp](si|sf|lf)'
  - 't[fo]?|ton(f|s|nes?|nen)?|ft|feet|in(ch(es)?)?|zoll|yd'
  - '(kilo|mega|milli|[cz]enti)?(newton|pond|pound|meter|metre)s?'

# Among those that are not known, the units that stand for a force or a moment.
force_unit: ['([kM]p|to?|ton(s|nes?|nen)?|klbf?|GN|(kilo|mega)?(newton|pond)s?)([-.*·/ ]?(c?m|ft))?']

# Comes before the units in a title, as in `Units: kN, m`.
units_follow: ['units?', 'einheit(en)?']

# May follow a number in a cell's format, and is no unit.
count: ['st(k|ck|ück)?\.?', 'pcs?\.?', 'x', '×', '-?fach', 'mal']

# The first word of a row that sums up other rows.
sum:
  - '(zwischen|gesamt)?summen?|sums?|(sub|grand )?totals?|(ins)?gesamt|(gesamt|teil)ergebnis|[Σ∑]\w*'
  - 'mittel(wert)?|durchschnitt|mean|average'
extreme: ['(max|min)(imum|ima|imal(wert)?e?)?\.?', 'extrem(es?|a|um|werte?)']

# Rows below an extreme that say where it occurs.
place_of_extreme: ['bar|member|node|case|mode|stab|knoten|(last)?fall']

# Headings of columns that tell one member, or one load case, from the next.
member:
  - '(1d )?member|bar|beam|frame|element|name|label|unique ?name|stab(zug)?|träger|bauteil|surface'
load_case:
  - '(load |output ?)?(case|combination)(/combo)?|combo|loading|lc|co|l[fk]|ek|last(fall|kombination)'

# Tells several columns of the same force apart.
side: ['max|min|links|rechts|left|right|anfang|ende|start|end|oben|unten|top|bottom']

coordinate: ['[xyz]']

# Says where along a member a row is.
station: ['position|location|distance|station|section at|stelle|abstand|dx']

# An internal force or a load, where no unit says so. Spaces and signs are dropped before the test.
force:
  - '(max|min|abs)?[nvqmfpt]([xyztuv]{1,2}|[123]{1,2})?([es]?d|e?k|u)?[xyz]?(max|min|abs)?'
  - '[ar]([xyz]|[xyz]?ed)|ed|sf|bm'
  - '.*(kraft|kräfte|forces?|shear|moment[es]?|torsion)(max|min)?|(bemessungs)?last|(design)?load'
