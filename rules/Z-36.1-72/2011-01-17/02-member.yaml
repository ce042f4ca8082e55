# The existing member. A case covers one layer of plates: under a span, or on top over a support.

member:
  title: {en: Kind of member, de: Art des Bauteils}
  clause: Anl. 2, 2.6
  input: choice
  choices:
    slab: {en: solid slab, de: Vollplatte}
    beam: {en: rectangular beam, de: Rechteckbalken}
    t_beam: {en: T-beam, de: Plattenbalken}

region:
  title: {en: Where the plates lie, de: Lage der Laschen}
  description:
    en: With spans, span_no or support_no can tell it instead.
    de: Mit Stützweiten genügt stattdessen span_no oder support_no.
  clause: 3.1.1.5
  input: choice
  choices:
    span: {en: on the soffit of a span, de: im Feld unten}
    inner_support: {en: on top over an inner support, de: über einer Innenstütze oben}
    cantilever: {en: on top of a cantilever, de: oben auf einem Kragarm}
  provided: has_spans and (given(span_no) or given(support_no) or n_spans == 1 and cantilever_left + cantilever_right == 0)
  default_formula: region_of_support if given(support_no) else 'span'

plated:
  title: {en: Plates strengthen it in bending, de: Laschen verstärken es auf Biegung}
  description:
    en: No for a member that gets bonded stirrups alone, and for a part of it that stays as it is.
    de: Nein für ein Bauteil, das nur Laschenbügel erhält, und für einen Teil, der bleibt, wie er ist.
  clause: "1.2"
  input: boolean
  default: true

h:
  title: {en: Depth of the member, de: Bauteilhöhe}
  clause: Anl. 2, 2.3
  input: number
  unit: mm
  above: 0
  usual: [60, 3000]

b_w:
  title: {en: Width of the web, de: Stegbreite}
  description:
    en: For a slab, the strip to which bars and forces refer, usually 1 m.
    de: Bei einer Platte der Streifen, für den Bewehrung und Schnittgrößen gelten, meist 1 m.
  clause: Anl. 2, 2.6.2
  input: number
  unit: mm
  above: 0
  usual: [80, 6000]

b_eff:
  title: {en: Effective width of the flange, de: Mitwirkende Plattenbreite}
  clause: Anl. 2, 2.3
  input: number
  unit: mm
  above: 0
  usual: [150, 8000]

h_f:
  title: {en: Depth of the flange, de: Plattendicke des Plattenbalkens}
  clause: Anl. 2, 2.3
  input: number
  unit: mm
  above: 0
  usual: [40, 600]

flange_fits:
  title: {en: The flange fits the section, de: Die Platte passt zum Querschnitt}
  clause: Anl. 2, 2.3
  consistency: true
  applies: member == 't_beam'
  check: b_w <= b_eff and h_f < h
  remedy:
    en: b_eff includes the web, and h includes the flange. Check them and their units.
    de: b_eff enthält den Steg und h die Platte. Maße und Einheiten prüfen.

flange_fits_span:
  title: {en: The effective width fits the span, de: Die mitwirkende Breite passt zur Stützweite}
  clause: Anl. 2, 2.3
  consistency: true
  applies: flange_compressed
  basis: recalled
  reason:
    en: By DIN 1045-1, 7.3.1, at most a fifth of the span acts on each side of the web.
    de: Nach DIN 1045-1, 7.3.1 wirkt je Stegseite höchstens ein Fünftel der Stützweite mit.
  check: b_eff <= b_w + 0.4*span + 10*mm
  remedy:
    en: Give the effective width, not the whole width of the flange.
    de: Die mitwirkende Breite angeben, nicht die ganze Plattenbreite.

flange_fits_member:
  title: {en: Only a T-beam has a flange, de: Nur ein Plattenbalken hat einen Gurt}
  clause: Anl. 2, 2.3
  consistency: true
  # In a beam's span it is safe to leave the flange out. Over a support it spreads the cracks.
  applies: member == 'slab' or (member == 'beam' and region != 'span')
  check: b_eff <= b_w
  remedy:
    en: Set member to t_beam, or remove b_eff.
    de: member auf t_beam setzen oder b_eff entfernen.

strip_fits:
  title: {en: A slab's strip is no narrower than it is deep, de: Ein Plattenstreifen ist mindestens so breit wie hoch}
  clause: Anl. 2, 2.6
  consistency: true
  applies: member == 'slab'
  check: b_w >= min(h, 1*m)
  remedy:
    en: If it is a beam, set member to beam. Else give a wider strip, usually 1 m, with its bars and forces.
    de: Bei einem Balken member auf beam setzen. Sonst einen breiteren Streifen angeben, meist 1 m, mit seinen Stäben und Schnittgrößen.

flange_compressed:
  title: {en: A flange is in the compression zone, de: Eine Platte liegt in der Druckzone}
  clause: Anl. 2, 2.3
  condition: member == 't_beam' and region == 'span'

b_c:
  title: {en: Width at the compressed edge, de: Breite am Druckrand}
  clause: Anl. 2, 2.3
  unit: mm
  formula: b_eff if flange_compressed else b_w

f_ck:
  title: {en: Characteristic cylinder strength, de: Charakteristische Zylinderdruckfestigkeit}
  clause: [DIN 1045-1:2008, "Anl. 2, 2.1"]
  unit: N/mm2
  of: DIN-1045-1
  with: {concrete: concrete}
  formula: f_ck

f_cd:
  title: {en: Design compressive strength, de: Bemessungswert der Betondruckfestigkeit}
  clause: Anl. 2, 2.1
  unit: N/mm2
  of: DIN-1045-1
  with: {concrete: concrete}
  formula: f_cd

E_cm:
  title: {en: Modulus of the concrete, de: Elastizitätsmodul des Betons}
  clause: Anl. 2, 2.3
  input: number
  unit: N/mm2
  min: 10000
  max: 60000
  usual: [15000, 50000]
  of: DIN-1045-1
  with: {f_cm: f_cm}
  derived: E_cm

z_s:
  title: {en: Lever arm of the bars, de: Innerer Hebelarm des Betonstahls}
  description:
    en: By Gl. (13) of the original. Our copy lacks that sheet, so there is no default.
    de: Nach Gl. (13) des Originals. Unserer Vorlage fehlt dieses Blatt; es gibt keine Vorgabe.
  clause: Anl. 2, Gl. (13)
  input: number
  unit: mm
  above: 0
  usual: [40, 3000]
  basis: not_in_source
  reason:
    en: Gl. (13) is on sheet 6 of Anl. 2, which is missing from our copy. The lever arm is the user's.
    de: Gl. (13) steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt. Der Hebelarm ist eine Eingabe.

lever_arm_fits:
  title: {en: The lever arm fits the effective depth, de: Der Hebelarm passt zur Nutzhöhe}
  clause: Anl. 2, Gl. (13)
  consistency: true
  basis: interpreted
  reason:
    en: Gl. (13) is missing. No more than the 0.9 d of DIN 1045-1 is accepted, with a margin for rounding.
    de: Gl. (13) fehlt. Angenommen werden höchstens die 0,9 d der DIN 1045-1, mit Spielraum für Rundung.
  check: 0.5*d_m <= z_s <= 0.91*d_m
  remedy:
    en: Take z_s from Gl. (13) of the original, with the mean depth of the tension bars.
    de: z_s nach Gl. (13) des Originals ansetzen, mit der mittleren Nutzhöhe der Zugbewehrung.
