# Failure of the structure in the persistent design situation.
gamma_G_sup:
  title: {en: Upper partial factor of permanent loads, de: Oberer Teilsicherheitsbeiwert ständiger Lasten}
  clause: Tab. A.3
  basis: recalled
  reason: &factors
    en: Permanent loads carry 1.35, or 1.00 where they relieve. Variable ones carry 1.5, or are absent.
    de: Ständige Lasten erhalten 1,35, entlastend 1,00. Veränderliche erhalten 1,5 oder entfallen.
  formula: 1.35

gamma_G_inf:
  title: {en: Lower partial factor of permanent loads, de: Unterer Teilsicherheitsbeiwert ständiger Lasten}
  clause: Tab. A.3
  basis: recalled
  reason: *factors
  formula: 1.00

gamma_Q:
  title: {en: Partial factor of variable loads, de: Teilsicherheitsbeiwert veränderlicher Lasten}
  clause: Tab. A.3
  basis: recalled
  reason: *factors
  formula: 1.5

psi_leading:
  title: {en: Share of the leading variable action, de: Anteil der vorherrschenden veränderlichen Einwirkung}
  clause: "9.4"
  basis: recalled
  reason:
    en: The basic combination adds the leading variable action in full. Here all variable loads lead together.
    de: Die Grundkombination enthält die vorherrschende veränderliche Einwirkung voll. Hier gilt das für alle zugleich.
  formula: 1.0

factor_Q:
  title: {en: Factor of variable loads in the combination, de: Faktor veränderlicher Lasten in der Kombination}
  clause: "9.4"
  formula: gamma_Q * psi_leading
