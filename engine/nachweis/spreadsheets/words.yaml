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

# Units of force that can mean nothing else, wherever they stand in a text.
sure_force_unit: ['(?-i:[kK]N|MN|GN|daN|Mp)', 'tonf|kgf|lbf|kips?', '(kilo|mega)newtons?']

# Comes before the units in a title, as in `Units: kN, m`.
units_follow: ['units?', 'einheit(en)?']

# May follow a number in a cell's format, and is no unit.
count: ['st(k|ck|ück)?\.?', 'pcs?\.?', 'x', '×', '-?fach', 'mal']

# The first word of a row that sums up other rows.
sum:
  - '(zwischen|gesamt)?summen?|sums?|(sub|grand )?totals?|(ins)?gesamt|(gesamt|teil)ergebnis|[Σ∑]\w*'
mean: ['mittel(wert)?|durchschnitt|mean|average']
extreme: ['(abs\.? ?|betrags)?(max|min)(imum|ima|imal(wert)?e?)?\.?', 'extrem(es?|a|um|werte?)']

# Names a single load case. The sum of such rows is a load in its own right.
single_load:
  - '[gqpsw]_?k?[ ,]?\d?|(l[fc]|lastfall|load case) ?\d+\b.*|dl|ll|s?dead|live|snow|wind|schnee'
  - 'eigengewicht|ständig|veränderlich|verkehr|(eigen|ausbau|nutz|verkehrs)last'

# Heads the legend that a program prints below its results.
legend: ['combination key', 'kombinations(vorschrift|schlüssel)']

# Rows below an extreme that say where it occurs.
place_of_extreme: ['bar|member|node|case|mode|stab|knoten|(last)?fall']

# Headings of columns that tell one member, or one load case, from the next.
member:
  - '(1d )?member|bar|beam|frame|element|name|label|unique ?name|stab(zug)?|träger|bauteil|surface'
load_case:
  - '(load |output ?)?(case|combination)(/combo)?|combo|loading|lc|co|l[fk]|ek|last(fall|kombination)'

# Tells several columns of the same force apart.
side: ['max|min|links|rechts|left|right|anfang|ende|start|end|oben|unten|top|bottom']

# The same, where it follows a symbol: `Vz,i`, `V_li`, `Vz LK2`.
side_index: ['[ijlr]|li|re|(l[cfk]|co|ek)\d+']

# Heads the date on which a row is to be checked, though not by one of the names that are read.
date_of_check: ['(bemessungs|nachweis|prüf|planungs)datum|(design|check)date|dateof(design|check)']

# Too general a word of a title to show that a column is meant for that input.
vague: ['länge|length|abstand|distance|anzahl|number|zeit|time|wert|value|typ|type|art|fläche|area']

# Ends the part of a title that says what a thing is: `Width` of the web.
title_link: ['of|at|in|on|for|from|to|per|that|across|der|des|am|an|im|je|aus|für|von|zur|zum|beim']

coordinate: ['[xyz]']

# Says where along a member a row is.
station: ['position|location|distance|station|section at|stelle|abstand|dx']

# An internal force or a load, where no unit says so. Spaces and signs are dropped before the test.
force:
  - '(max|min|abs)?[nvqmfpt]([xyztuv]{1,2}|[123]{1,2})?([es]?d|e?k|u)?[xyz]?(max|min|abs)?'
  - '[ar]([xyz]|[xyz]?ed)|ed|sf|bm'
  - '.*(kraft|kräfte|forces?|shear|moment[es]?|torsion)(max|min)?|(bemessungs)?last|(design)?load'
  - 'querkr|.*schub|zug(kr)?|beanspruchung|eigengewicht|(eigen|ausbau|nutz|verkehrs|stützen)last'
  - '(sigma|delta|vorh|massg)[nvqmfp][xyz]?([es]?d|e?k)?|[nvqm][xyz]?(ges|tot|li|re|red|fat|[abl](ed)?)'
  - '[gq][kd]?\d?|(dead|live)(load)?|dl|ll'

# A force, unless its numbers are those of a count.
force_or_label: ['auflager|support|reactions?|einwirkung|action|wert|value|max|min']

# No load, though it has the unit of one.
resistance: ['.*r[dk](max|min|c|s|ct|sy)?|(zul|allow).*|.*(widerstand|tragfähigkeit|resistance|capacity)']

# The internal forces as programs head them. An export has them all, whichever a check needs.
component: ['[npt]|[vq][xyzuv123]|v[123]3|f[xyz123]|p[xyz]|m[xyztuvb123]|mt[12ps]|[mnv](xy|xx|yy|11|22|12)|[mn][xy]']

# By the letter that begins the symbol of such a load: other symbols and words for it.
letter V: ['(?-i:[QF][yzYZ]|Q)|querkr(aft)?|shear(force)?']
letter N: ['(?-i:P|F[xX])|(normal|längs)kraft|axial(force)?']
letter M: ['(biege|bending)?moment']
letter q: ['(?-i:Q_?k?|p_?k?)|(nutz|verkehrs)last|live(load)?|ll']
letter g: ['(?-i:G_?k?)|eigengewicht|(eigen|ausbau)last|dead(load)?|dl']
