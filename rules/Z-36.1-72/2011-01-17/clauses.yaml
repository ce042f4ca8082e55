Title page:
  title: {en: Period of validity, de: Geltungsdauer}
  status: informative
  reason:
    en: Its dates stand in document.yaml, and every result is checked against them.
    de: Die Daten stehen in document.yaml; jedes Ergebnis wird daran geprüft.
I, 1-7:
  title: {en: General provisions, de: Allgemeine Bestimmungen}
"1.1":
  title: {en: Parts of the kit, de: Teile des Bausatzes}
"1.2":
  title: {en: Field of use, de: Einsatzbereich}
1.2, table:
  title: {en: Temperature of the member, de: Bauteiltemperatur}
2.1.1:
  title: {en: Steel parts, de: Stahlteile}
2.1.2:
  title: {en: Resin products, de: Harzprodukte}
2.2.1.1:
  title: {en: Making the resin products, de: Herstellung der Harzprodukte}
  status: informative
  reason:
    en: It only says who makes them, under Z-36.1-71.
    de: Er nennt nur, wer sie nach Z-36.1-71 herstellt.
2.2.2.1:
  title: {en: Packing and storing the adhesive, de: Verpackung und Lagerung des Klebstoffs}
2.2.2.2:
  title: {en: Packing and storing the mortar, de: Verpackung und Lagerung des Mörtels}
2.2.2.3:
  title: {en: Packing primer and paint, de: Verpackung von Primer und Anstrich}
2.2.3:
  title: {en: Marking, de: Kennzeichnung}
"2.3":
  title: {en: Conformity, de: Übereinstimmung}
3.1.1.1:
  title: {en: Size of the plates, de: Maße der Laschen}
3.1.1.1, table:
  title: {en: Factors of the bar surface, de: Faktoren der Staboberfläche}
3.1.1.2:
  title: {en: Spacing of the plates, de: Abstände der Laschen}
3.1.1.3:
  title: {en: Local strengthening, de: Örtliche Verstärkung}
3.1.1.4:
  title: {en: Splices, de: Stöße}
3.1.1.5:
  title: {en: Cover line and plate ends, de: Zugkraftdeckung und Laschenenden}
3.1.2:
  title: {en: Bonded stirrups, de: Laschenbügel}
3.1.3:
  title: {en: End stirrups, de: Endbügel}
"3.2":
  title: {en: Design by Anl. 2, de: Bemessung nach Anl. 2}
"3.3":
  title: {en: Fire resistance, de: Feuerwiderstand}
"4.1":
  title: {en: Contractor and staff, de: Betrieb und Personal}
"4.2":
  title: {en: Survey, de: Bestandsaufnahme}
"4.3":
  title: {en: Demands on the member, de: Anforderungen an das Bauteil}
"4.4":
  title: {en: Demands on the steel, de: Anforderungen an den Stahl}
"4.5":
  title: {en: Demands on the resins, de: Anforderungen an die Harze}
"4.6":
  title: {en: Preparing the concrete, de: Vorbereitung des Betons}
"4.7":
  title: {en: Bonding, de: Kleben}
4.8.1:
  title: {en: Preconditions, de: Voraussetzungen}
4.8.2:
  title: {en: Pull-off tests on concrete and mortar, de: Abreißversuche an Beton und Mörtel}
4.8.3:
  title: {en: Adhesion test, de: Haftprüfung}
4.8.4:
  title: {en: Curing test, de: Aushärteprüfung}
4.8.5:
  title: {en: Inspection afterwards, de: Kontrolle danach}
4.9.1:
  title: {en: Supervision, de: Überwachung}
4.9.2:
  title: {en: Certificate of the firm, de: Bescheinigung des Betriebs}
4.9.3:
  title: {en: Records, de: Aufzeichnungen}
Anl. 1, Bl. 1:
  title: {en: "Overview, without bonded stirrups", de: "Übersicht, ohne Laschenbügel"}
Anl. 1, Bl. 2:
  title: {en: "Overview, stirrups anchored in the compression zone", de: "Übersicht, Bügel in der Druckzone verankert"}
Anl. 1, Bl. 3:
  title: {en: "Overview, stirrups anchored by bond", de: "Übersicht, Bügel durch Verbund verankert"}
Anl. 1, sketches:
  title: {en: Cross-sections of the overviews, de: Querschnitte der Übersichten}
  status: not_in_source
  reason:
    en: Our copy has no drawings.
    de: Unsere Vorlage hat keine Zeichnungen.
2.1.3:
  title: {en: "A clause cited in Anl. 1, Bl. 2", de: "Ein in Anl. 1, Bl. 2 genannter Abschnitt"}
  status: not_in_source
  reason:
    en: There is no such clause. The steel is in 2.1.1.
    de: Diesen Abschnitt gibt es nicht. Der Stahl steht in 2.1.1.
Anl. 2, 1:
  title: {en: Basis of the design, de: Grundlagen der Bemessung}
Anl. 2, 2.1:
  title: {en: Material laws and partial factors, de: Stoffgesetze und Teilsicherheitsbeiwerte}
Anl. 2, 2.2:
  title: {en: Degree of strengthening, de: Verstärkungsgrad}
Anl. 2, Gl. (1):
  title: {en: Limit of the degree of strengthening, de: Grenze des Verstärkungsgrads}
Anl. 2, 2.3:
  title: {en: Bending, de: Biegung}
Anl. 2, Gl. (2):
  title: {en: Strain limit from the bars, de: Grenzdehnung aus dem Betonstahl}
Anl. 2, Gl. (3):
  title: {en: Absolute strain limit, de: Absolute Grenzdehnung}
Anl. 2, Gl. (4):
  title: {en: Strain limit at a high degree, de: Grenzdehnung bei hohem Verstärkungsgrad}
Anl. 2, Gl. (5):
  title: {en: Yield strain of the bars, de: Fließdehnung des Betonstahls}
Anl. 2, 2.4:
  title: {en: Anchorage by bond, de: Verankerung durch Verbund}
Anl. 2, Bild 1:
  title: {en: Bond force over anchorage length, de: Verbundkraft über der Verankerungslänge}
  status: not_in_source
  reason:
    en: Our copy has only the caption.
    de: Unsere Vorlage hat nur die Bildunterschrift.
Anl. 2, Gl. (6):
  title: {en: Greatest bond force, de: Größte Verbundbruchkraft}
Anl. 2, Gl. (7):
  title: {en: Its anchorage length, de: Ihre Verankerungslänge}
Anl. 2, Gl. (8):
  title: {en: Length for a smaller force, de: Länge für eine kleinere Kraft}
Anl. 2, Gl. (9):
  title: {en: Force of a shorter length, de: Kraft einer kürzeren Länge}
Anl. 2, Gl. (10):
  title: {en: End anchorage without stirrups, de: Endverankerung ohne Bügel}
Anl. 2, Gl. (11):
  title: {en: End anchorage with stirrups, de: Endverankerung mit Bügeln}
Anl. 2, Bild 2:
  title: {en: Cover line at an end support, de: Zugkraftdeckung am Endauflager}
  status: not_in_source
  reason:
    en: Our copy has only the caption.
    de: Unsere Vorlage hat nur die Bildunterschrift.
Anl. 2, Bild 3:
  title: {en: Anchorage at an inner support, de: Verankerung am Innenauflager}
  status: not_in_source
  reason:
    en: Our copy has only the caption.
    de: Unsere Vorlage hat nur die Bildunterschrift.
Anl. 2, Bl. 6:
  title: {en: End stirrups and their exemptions, de: Endbügel und ihre Ausnahmen}
  status: not_in_source
  reason:
    en: Sheet 6 of Anl. 2 is missing from our copy.
    de: Blatt 6 der Anl. 2 fehlt in unserer Vorlage.
Anl. 2, Gl. (12):
  title: {en: Content unknown, de: Inhalt unbekannt}
  status: not_in_source
  reason:
    en: It is on sheet 6 of Anl. 2, which is missing from our copy.
    de: Das steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt.
Anl. 2, Gl. (13):
  title: {en: Lever arm of the bars, de: Hebelarm des Betonstahls}
  status: not_in_source
  reason:
    en: It is on sheet 6 of Anl. 2, which is missing from our copy.
    de: Das steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt.
Anl. 2, Gl. (14):
  title: {en: Content unknown, de: Inhalt unbekannt}
  status: not_in_source
  reason:
    en: It is on sheet 6 of Anl. 2, which is missing from our copy.
    de: Das steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt.
Anl. 2, Gl. (15):
  title: {en: Content unknown, de: Inhalt unbekannt}
  status: not_in_source
  reason:
    en: It is on sheet 6 of Anl. 2, which is missing from our copy.
    de: Das steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt.
Anl. 2, Bild 4:
  title: {en: End stirrup, de: Endbügel}
  status: not_in_source
  reason:
    en: It is on sheet 6 of Anl. 2, which is missing from our copy.
    de: Das steht auf Blatt 6 der Anl. 2, das unserer Vorlage fehlt.
Anl. 2, 2.5:
  title: {en: Bond over inner supports, de: Verbund über Innenstützen}
Anl. 2, 2.5.1:
  title: {en: Crack pattern, de: Rissbild}
Anl. 2, Bild 5:
  title: {en: Position of the element between cracks, de: Lage des Zwischenrisselements}
  status: not_in_source
  reason:
    en: Our copy has only the caption.
    de: Unsere Vorlage hat nur die Bildunterschrift.
Anl. 2, Gl. (16):
  title: {en: Shift, de: Versatzmaß}
Anl. 2, Gl. (17):
  title: {en: Flexural tensile strength, de: Biegezugfestigkeit}
Anl. 2, Gl. (18):
  title: {en: Cracking moment, de: Rissmoment}
Anl. 2, Gl. (19):
  title: {en: Crack spacing, de: Rissabstand}
Anl. 2, Gl. (20):
  title: {en: Transfer length, de: Eintragungslänge}
Anl. 2, Gl. (21):
  title: {en: Bond force of the bars, de: Verbundkraft des Betonstahls}
Anl. 2, 2.5.2:
  title: {en: Stress at crack 2, de: Spannung im Riss 2}
Anl. 2, Gl. (22):
  title: {en: Mean lever arm, de: Mittlerer Hebelarm}
Anl. 2, 2.5.3:
  title: {en: Resistance at crack 2, de: Widerstand im Riss 2}
Anl. 2, Gl. (23):
  title: {en: Design resistance, de: Bemessungswiderstand}
Anl. 2, Gl. (24):
  title: {en: Characteristic resistance, de: Charakteristischer Widerstand}
Anl. 2, Gl. (25):
  title: {en: Fracture energy, de: Bruchenergie}
Anl. 2, Gl. (26):
  title: {en: Bond strength of the plate, de: Verbundspannung der Lasche}
Anl. 2, 2.5.4:
  title: {en: Check at crack 2, de: Nachweis im Riss 2}
Anl. 2, Gl. (27):
  title: {en: Probably the check of 2.5.4, de: Vermutlich der Nachweis in 2.5.4}
  status: not_in_source
  reason:
    en: No equation bears this number in our copy.
    de: In unserer Vorlage trägt keine Gleichung diese Nummer.
Anl. 2, 2.6:
  title: {en: Shear, de: Querkraft}
Anl. 2, 2.6.1:
  title: {en: Members without links, de: Bauteile ohne Querkraftbewehrung}
Anl. 2, Gl. (28):
  title: {en: Shear in the concrete, de: Querkraft im Beton}
Anl. 2, Gl. (29):
  title: {en: Shear in a plated slab, de: Querkraft in der verstärkten Platte}
Anl. 2, Tab. 1:
  title: {en: Shear stress of slabs, de: Schubspannung von Platten}
Anl. 2, Bild 6:
  title: {en: Shear stresses in service, de: Schubspannungen im Gebrauchszustand}
  status: not_in_source
  reason:
    en: Our copy has only the caption.
    de: Unsere Vorlage hat nur die Bildunterschrift.
Anl. 2, 2.6.2:
  title: {en: Members with links, de: Bauteile mit Querkraftbewehrung}
Anl. 2, Gl. (30):
  title: {en: Struts with several directions, de: Druckstreben bei mehreren Richtungen}
Anl. 2, Gl. (31):
  title: {en: Shear of each direction, de: Querkraft je Richtung}
Anl. 2, Gl. (32):
  title: {en: Greatest shear of a beam, de: Größte Querkraft eines Balkens}
Anl. 2, Tab. 2:
  title: {en: Greatest shear stress, de: Größte Schubspannung}
Anl. 2, Gl. (33):
  title: {en: Beam without bonded stirrups, de: Balken ohne Laschenbügel}
Anl. 2, Gl. (34):
  title: {en: T-beam without bonded stirrups, de: Plattenbalken ohne Laschenbügel}
Anl. 2, Tab. 3:
  title: {en: Lower shear stress limits, de: Untere Schubspannungsgrenzen}
Anl. 2, Gl. (35):
  title: {en: Share of the bonded stirrups, de: Anteil der Laschenbügel}
Anl. 2, Tab. 4:
  title: {en: Limit of that share, de: Grenze dieses Anteils}
Anl. 2, Gl. (36):
  title: {en: Stirrup shear from the degree of strengthening, de: Bügelquerkraft aus dem Verstärkungsgrad}
Anl. 2, Gl. (37):
  title: {en: Stirrup shear from what the links lack, de: Bügelquerkraft aus dem Fehlbetrag}
Anl. 2, Gl. (38):
  title: {en: Limit of anchorage by bond, de: Grenze der Klebeverankerung}
Anl. 2, Gl. (39):
  title: {en: Bond of one leg, de: Verbund eines Schenkels}
Anl. 2, Gl. (40):
  title: {en: Bond force of one leg, de: Verbundbruchkraft eines Schenkels}
Anl. 2, Gl. (41):
  title: {en: Its greatest value, de: Ihr Größtwert}
Anl. 2, Gl. (42):
  title: {en: Its anchorage length, de: Ihre Verankerungslänge}
Anl. 2, 2.7:
  title: {en: Serviceability, de: Gebrauchstauglichkeit}
Anl. 2, 2.8:
  title: {en: Sustained load, de: Dauerlast}
Anl. 2, Gl. (43):
  title: {en: Sustained load without stirrups, de: Dauerlast ohne Bügel}
Anl. 2, Gl. (44):
  title: {en: Sustained load with stirrups, de: Dauerlast mit Bügeln}
Anl. 2, Teilschema 1:
  title: {en: Bond stress of the bars, de: Verbundspannung des Betonstahls}
Anl. 2, Teilschema 1, table:
  title: {en: Plain and indented bars, de: Glatter und profilierter Stahl}
Anl. 2, Teilschema 2:
  title: {en: Bar stress at cracking, de: Stahlspannung bei Rissbildung}
  status: not_in_source
  reason:
    en: The flow chart is blank in our copy.
    de: Das Ablaufschema ist in unserer Vorlage leer.
Anl. 2, Teilschema 3:
  title: {en: Plate stress at the cracks, de: Laschenspannung in den Rissen}
  status: not_in_source
  reason:
    en: The flow chart is blank in our copy.
    de: Das Ablaufschema ist in unserer Vorlage leer.
Anl. 2, Bl. 19:
  title: {en: Notation and standards, de: Bezeichnungen und Normen}
  status: informative
  reason:
    en: It only explains symbols and lists standards.
    de: Es erklärt nur Zeichen und nennt Normen.
Anl. 3:
  title: {en: Temperatures and waiting times, de: Temperaturen und Wartezeiten}
Anl. 3, Tab. 1:
  title: {en: Pot life and propping, de: Verarbeitung und Unterstützung}
Anl. 3, Tab. 2:
  title: {en: Curing of the primer, de: Aushärten des Primers}
Z-36.1-71:
  title: {en: Approval of the resin products, de: Zulassung der Harzprodukte}
  status: not_in_source
  reason:
    en: No copy was at hand. It is on record without dates.
    de: Sie lag nicht vor und ist ohne Geltungsdauer erfasst.
DIN 1045-1:2008:
  title: {en: Concrete standard, de: Betonnorm}
  status: not_in_source
  reason:
    en: Its text was not at hand. What is needed stands in the document DIN-1045-1.
    de: Ihr Text lag nicht vor. Das Nötige steht im Dokument DIN-1045-1.
DIN 18800-1:
  title: {en: Steel standard, de: Stahlbaunorm}
  status: not_in_source
  reason:
    en: Its text was not at hand. What is needed stands in the document DIN-18800-1.
    de: Ihr Text lag nicht vor. Das Nötige steht im Dokument DIN-18800-1.
DIN 1055-100:
  title: {en: Partial factors of the actions, de: Sicherheitsbeiwerte der Einwirkungen}
  status: not_in_source
  reason:
    en: Its text was not at hand. What is needed stands in the document DIN-1055-100.
    de: Ihr Text lag nicht vor. Das Nötige steht im Dokument DIN-1055-100.
DIN 1048-2, -4:
  title: {en: Tests on the structure, de: Prüfungen am Bauwerk}
  status: not_in_source
  reason:
    en: Their text was not at hand. What is needed stands in the document DIN-1048-2.
    de: Ihr Text lag nicht vor. Das Nötige steht im Dokument DIN-1048-2.
