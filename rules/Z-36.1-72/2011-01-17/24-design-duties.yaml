# Fire (3.1.1.5, 3.1.2, 3.1.3, 3.3) and the basis of the design (Anl. 2, 1 and 2.7).

secured_for_fire:
  title: {en: Secured against falling in a fire, de: Im Brandfall gegen Herabfallen gesichert}
  clause: [3.1.1.5, 3.1.2, 3.1.3]
  topic: fire
  duty:
    en: In a fire, fixings such as anchors hold each plate and stirrup that only adhesive carries.
    de: >-
      Im Brandfall halten Befestigungen wie Dübel jede Lasche und jeden Bügel, die nur der Klebstoff
      trägt.

fire_rating_required:
  title: {en: The member needs a fire rating, de: Das Bauteil braucht eine Feuerwiderstandsklasse}
  clause: "3.3"
  input: boolean
  provided: from_loads
  default: true

fire_resistance:
  title: {en: Fire resistance, de: Feuerwiderstand}
  clause: "3.3"
  topic: fire
  applies: fire_rating_required
  duty:
    en: >-
      The rating is verified for this case. Plates and stirrups count as lost, unless approved
      protection keeps them cool.
    de: >-
      Die Klasse ist im Einzelfall nachgewiesen. Laschen und Bügel gelten als ausgefallen, sofern
      kein zugelassener Schutz sie kühl hält.

linear_analysis:
  title: {en: Forces from a linear analysis, de: Schnittgrößen aus linearer Berechnung}
  clause: ["Anl. 2, 1", DIN 1055-100]
  topic: general
  reference: DIN 1055-100
  duty:
    en: >-
      The forces carry the partial factors of the actions, cover each governing arrangement of load,
      and come from no plastic or nonlinear method.
    de: >-
      Die Schnittgrößen enthalten die Beiwerte der Einwirkungen, decken jede maßgebende Laststellung
      ab und sind weder plastisch noch nichtlinear ermittelt.

other_verifications:
  title: {en: The rest of the member, de: Das übrige Bauteil}
  clause: Anl. 2, 1
  topic: general
  reference: DIN 1045-1, -2, -3, -4
  duty:
    en: All other ultimate checks are made on the member as found, the anchorage of its bars among them.
    de: Alle übrigen Tragfähigkeitsnachweise sind am Ist-Zustand geführt, auch die Verankerung seiner Stäbe.

serviceability:
  title: {en: Serviceability, de: Gebrauchstauglichkeit}
  clause: Anl. 2, 2.7
  topic: general
  reference: DIN 1045-1, 11
  duty:
    en: Stresses, cracks and deflection are verified separately. The strain limit does not replace that.
    de: Spannungen, Risse und Verformung sind gesondert nachgewiesen. Die Grenzdehnung ersetzt das nicht.

kit_specified:
  title: {en: Resin products of Z-36.1-71, de: Harzprodukte nach Z-36.1-71}
  clause: [2.1.2, "1.1", Z-36.1-71]
  topic: general
  reference: Z-36.1-71
  duty:
    en: Adhesive, primer, mortar, bonding coat and paint are specified as the products of Z-36.1-71.
    de: Klebstoff, Primer, Mörtel, Haftbrücke und Anstrich sind als Produkte nach Z-36.1-71 vorgegeben.
