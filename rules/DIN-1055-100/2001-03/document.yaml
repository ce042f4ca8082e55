format: 1
document: DIN-1055-100
edition: "2001-03"
kind: standard
title:
  en: Basis of design and safety concept, as far as the approvals need it
  de: Grundlagen der Tragwerksplanung und Sicherheitskonzept, soweit die Zulassungen sie brauchen
issuer: DIN
