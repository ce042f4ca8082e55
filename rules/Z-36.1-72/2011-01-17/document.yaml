format: 1
document: Z-36.1-72
edition: "2011-01-17"
kind: approval
title:
  en: Concrete members strengthened with bonded steel plates
  de: Verstärkung von Stahlbetonbauteilen mit geklebten Stahllaschen
issuer: DIBt
issued: 2011-01-17
valid_from: 2010-12-31
valid_until: 2012-12-31

requires:
  - {document: Z-36.1-71, clause: ["1.2", 2.1.2]}

cites:
  - DIN-1045-1@2008-08
  - DIN-1048-2@1991-06
  - DIN-1055-100@2001-03
  - DIN-18800-1@2008-11

topics:
  plates:
    title: {en: "Size, spacing and splices of the plates", de: "Maße, Abstände und Stöße der Laschen"}
    phase: design
  bending:
    title: {en: Bending, de: Biegung}
    phase: design
  cover_line:
    title: {en: Cover line and plate ends, de: Zugkraftdeckung und Laschenenden}
    phase: design
  anchorage:
    title: {en: End anchorage by bond, de: Endverankerung durch Klebeverbund}
    phase: design
  end_stirrups:
    title: {en: Stirrups round the plate ends, de: Verbügelung der Laschenenden}
    phase: design
  support:
    title: {en: Bond over an inner support, de: Verbund über der Innenstütze}
    phase: design
  shear:
    title: {en: Shear and bonded stirrups, de: Querkraft und Laschenbügel}
    phase: design
  fire:
    title: {en: Fire, de: Brandfall}
    phase: design
  general:
    title: {en: Basis of the design, de: Grundlagen der Bemessung}
    phase: design
  survey:
    title: {en: Survey of the existing member, de: Bestandsaufnahme}
    phase: execution
  materials:
    title: {en: Resin products and steel parts, de: Harzprodukte und Stahlteile}
    phase: execution
  bonding:
    title: {en: Bonding work, de: Klebearbeiten}
    phase: execution
  site_tests:
    title: {en: Tests during and after bonding, de: Prüfungen während und nach dem Kleben}
    phase: execution
  supervision:
    title: {en: Contractor and supervision, de: Betrieb und Überwachung}
    phase: execution
