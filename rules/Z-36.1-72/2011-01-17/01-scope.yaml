# The field of use (1.2, 4.3). The choices go beyond it, so that they fail a check instead of being
# refused.

concrete:
  title: {en: Concrete class of the member, de: Betonfestigkeitsklasse des Bauteils}
  description:
    en: As the survey found it. The approval does not derive it from f_cm.
    de: Nach der Bestandsaufnahme. Die Zulassung leitet sie nicht aus f_cm ab.
  clause: "1.2"
  input: choice
  ordered: true
  choices: [C8/10, C12/15, C16/20, C20/25, C25/30, C30/37, C35/45, C40/50, C45/55, C50/60, C55/67,
            C60/75, LC12/13, LC16/18, LC20/22, LC25/28, LC30/33, LC35/38, LC40/44]

concrete_class:
  title: {en: Normal-weight concrete of a permitted class, de: Normalbeton zugelassener Klasse}
  clause: ["1.2", "4.3", "Anl. 2, 1"]
  scope: true
  check: "'C12/15' <= concrete <= 'C45/55'"

f_cm:
  title: {en: Mean cylinder strength, de: Mittlere Zylinderdruckfestigkeit}
  description:
    en: Measured on the member; 0.85 times the mean cube strength. It is not f_ck.
    de: Am Bauteil gemessen; das 0,85-fache der mittleren Würfelfestigkeit. Nicht f_ck.
  clause: "4.2"
  input: number
  unit: N/mm2
  above: 0
  max: 150
  usual: [10, 90]

class_fits_strength:
  title: {en: The mean strength belongs to the class, de: Die mittlere Festigkeit passt zur Klasse}
  clause: "4.2"
  consistency: true
  applies: "'C12/15' <= concrete <= 'C45/55'"
  check: f_ck < f_cm <= f_ck + 25*MPa  # some 8 N/mm2 are usual; old concrete scatters more
  remedy:
    en: Give the class and the mean cylinder strength that the same survey found.
    de: Klasse und mittlere Zylinderdruckfestigkeit aus derselben Bestandsaufnahme angeben.

f_ctm_surf:
  title: {en: Tensile strength of the surface, de: Oberflächenzugfestigkeit}
  description:
    en: From pull-off tests. Give the whole value, even above 3.0; the cap is applied where due.
    de: Aus Abreißversuchen. Den vollen Wert angeben, auch über 3,0; gekappt wird, wo es verlangt ist.
  clause: "4.2"
  input: number
  unit: N/mm2
  above: 0
  max: 10
  usual: [0.5, 7]

surface_strength:
  title: {en: Least strength of the surface, de: Mindestfestigkeit der Oberfläche}
  clause: "4.3"
  scope: true
  check: f_ctm_surf >= 1.5*MPa

ordinary_use:
  title: {en: Ordinary use indoors, de: Übliche Nutzung im Innenraum}
  description:
    en: >-
      Yes if the member is dry (XC1), out of sun and weather, never above 34 °C, and loaded
      predominantly statically without axial force. It stands for those six inputs.
    de: >-
      Ja, wenn das Bauteil trocken (XC1) und vor Sonne und Wetter geschützt ist, nie wärmer als 34 °C
      wird und vorwiegend ruhend ohne Längskraft belastet ist. Das ersetzt diese sechs Eingaben.
  clause: "1.2"
  input: boolean
  offered: true

is_ordinary:
  title: {en: The case states an ordinary use, de: Der Fall nennt eine übliche Nutzung}
  clause: "1.2"
  condition: given(ordinary_use) and ordinary_use

loading:
  title: {en: Kind of loading, de: Art der Beanspruchung}
  clause: "1.2"
  input: choice
  choices:
    static: {en: predominantly static, de: vorwiegend ruhend}
    fatigue: {en: not predominantly static, de: nicht vorwiegend ruhend}
  provided: is_ordinary
  default: static

static_loading:
  title: {en: Predominantly static loading, de: Vorwiegend ruhende Beanspruchung}
  clause: ["1.2", 2.1.1]
  scope: true
  check: loading == 'static'

N_Ed:
  title: {en: Axial force in the member, de: Längskraft im Bauteil}
  clause: "1.2"
  input: number
  unit: kN
  usual: [-100000, 100000]
  action: signed
  provided: is_ordinary
  default: 0

no_axial_force:
  title: {en: Bending without axial force, de: Biegung ohne Längskraft}
  clause: ["1.2", "Anl. 2, 1"]
  scope: true
  check: N_Ed == 0

T_max:
  title: {en: Highest temperature of the member in use, de: Höchste Bauteiltemperatur im Betrieb}
  clause: 1.2, table
  input: number
  unit: °C
  usual: {between: [1, 200], or_zero: true}
  provided: is_ordinary
  default: 34

member_temperature:
  title: {en: Temperature of the member in use, de: Bauteiltemperatur im Betrieb}
  clause: ["1.2, table", Anl. 3]
  scope: true
  basis: interpreted
  reason:
    en: Anl. 3 allows 40 °C without repair mortar, but 1.2 sets 34 °C for primed plates, as all are.
    de: Anl. 3 erlaubt ohne Mörtel 40 °C; 1.2 nennt aber 34 °C für geprimerte Laschen, also für alle.
  check: T_max <= 34*degC

exposure:
  title: {en: Exposure class, de: Expositionsklasse}
  description:
    en: The most severe one. XC1 means dry; give XC1_wet for a member that is always wet.
    de: Die ungünstigste. XC1 heißt trocken; bei ständig nassem Bauteil XC1_wet angeben.
  clause: "1.2"
  input: choice
  choices: [X0, XC1, XC1_wet, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1,
            XA2, XA3]
  provided: is_ordinary
  default: XC1

strong_uv:
  title: {en: Sunlight reaches the plates, de: Sonnenlicht erreicht die Laschen}
  description:
    en: Directly, or reflected by snow or water.
    de: Direkt oder von Schnee oder Wasser zurückgeworfen.
  clause: "1.2"
  input: boolean
  provided: is_ordinary
  default: false

weathered:
  title: {en: The plates are exposed to the weather, de: Die Laschen sind bewittert}
  clause: "4.4"
  input: boolean
  provided: is_ordinary
  default: false

protective_coats:
  title: {en: Coats of the protective paint of Z-36.1-71, de: Lagen des Schutzanstrichs nach Z-36.1-71}
  clause: "1.2"
  input: integer
  min: 0
  usual: [0, 10]
  default: 0

protective_coats_required:
  title: {en: Coats of protective paint required, de: Erforderliche Lagen des Schutzanstrichs}
  clause: ["1.2", "4.4"]
  cases:
    - {when: weathered, then: 2}
    - when: not weathered and (strong_uv or exposure not in ('XC1', 'XC3'))
      then: 1
    - {when: otherwise, then: 0}

protection:
  title: {en: "Protection against sun, damp and weather", de: "Schutz vor Sonne, Nässe und Witterung"}
  clause: ["1.2", "4.4"]
  scope: true
  check: protective_coats >= protective_coats_required

plates_sheltered:
  title: {en: The weather does not reach the plates, de: Die Laschen sind nicht bewittert}
  clause: "4.4"
  scope: true
  basis: recalled
  reason:
    en: These exposure classes are typical of members in the open air.
    de: Diese Expositionsklassen sind für Bauteile im Freien typisch.
  applies: >-
    not weathered and protective_coats == 1
    and exposure in ('XC4', 'XS1', 'XS3', 'XF1', 'XF2', 'XF3', 'XF4')
  duty:
    en: Despite the exposure class the plates lie sheltered. Otherwise set weathered, which needs two coats.
    de: Trotz der Expositionsklasse liegen die Laschen geschützt. Sonst weathered setzen; das verlangt zwei Lagen.

kept_dry:
  title: {en: No wetting near the plates, de: Keine Durchfeuchtung an den Laschen}
  clause: "1.2"
  scope: true
  applies: weathered or exposure not in ('XC1', 'XC3')
  duty:
    en: With the coating, the concrete near the plates is never soaked, neither at times nor for good.
    de: Mit dem Anstrich wird der Beton an den Laschen weder zeitweise noch dauernd durchfeuchtet.
