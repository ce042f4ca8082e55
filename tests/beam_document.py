"""An invented document with a beam, its arrangements and a free choice."""

BEAM_RULES = """
spans: {input: list, fields: [l], numbered_by: i}
l: {input: number, unit: m}
i: {input: integer}
overhang: {input: number, unit: m, provided: given(spans), default_formula: 0*m}
g: {input: number, unit: kN/m, offered: not given(forces)}
q: {input: number, unit: kN/m}
high: {formula: 1.2}
forces:
  input: list
  fields: [state, x, M, V, M_top]
  provided: given(spans)
  beam:
    spans: spans
    cantilevers: [overhang, 0*m]
    position: x
    loads: [{action: G, line: g}, {action: Q, line: q}]
    spanwise: Q
    variants: [up, down]
    lines: [{moment: M, shear: V, reaction: R, factors: {G: [high, 0.9], Q: 1.6}}]
    actions: {G: {en: dead load, de: Eigenlast}}
    marks: [{title: {en: Patch, de: Flicken}, from: 1*m, to: 2*m, applies: g > 0}]
    envelope: {moment: [M_top]}
state: {input: label}
states: {groups: forces}
x: {input: number, unit: m}
M: {input: number, unit: kNm}
M_top: {input: number, unit: kNm}
V: {input: number, unit: kN}
R: {input: number, unit: kN}
M_at: {unit: kNm, over: forces, interpolate: {along: x, at: 3*m}, formula: M}
M_worst: {unit: kNm, across: states, worst: max, formula: 2 * M_at / 2}
M_all: {unit: kNm, regardless_of: states, formula: k * M_worst}
k: {formula: 1}
rough: {condition: "false", cautious: {en: Too rough, de: Zu grob}}
M_R:
  input: number
  unit: kNm
  best: {between: [10*kNm, 200*kNm], step: 10*kNm, for: [bending], least: M_R}
bending: {check: M_worst <= M_R}
share: {across: states, check: M_at <= M_all, with: {k: 2}}
"""
TWO_SPANS = {"spans": [6, 6], "g": 10, "q": 5}
