"""An invented beam with parts, stretches and load combinations."""

from support import DAY

RULES = """
b: {input: number, unit: mm, above: 0, usual: [50, 500]}
x_end: {input: number, unit: m, default: 10, usual: [0.5, 50]}
x_start: {input: number, unit: m, default: 0, usual: {between: [0.5, 50], or_zero: true}}
x_from: {input: number, unit: m, usual: {between: [0.5, 50], or_zero: true}}
V_Rd: {input: number, unit: kN, usual: [10, 1000]}
n: {input: integer, usual: [1, 20]}
bars: {input: list, fields: [n]}
hogging: {input: boolean, default: false}
c: {input: number, unit: mm, usual: [10, 100]}
q: {input: number, unit: kN/m, usual: [1, 100], action: magnitude}
F: {input: number, unit: kN, usual: [5, 1000], action: magnitude}
V: {input: number, unit: kN, usual: [5, 1000], action: magnitude, derived: q * 5*m}
parts: {input: list, overrides: [b, x_start, x_end, bars, hogging]}
stretches:
  input: list
  fields: [x_from]
  overrides: [V_Rd]
  counts_if: x_from < x_end and x_to > x_start
x_next: {unit: m, formula: x_from, over: stretches, combine: min,
         within: {along: x_from, above: x_from, otherwise: 1000*m}}
x_to: {unit: m, formula: x_next}
n_all: {formula: n, over: bars, combine: sum}
F_Rd: {unit: kN, formula: b * n_all * 1*kN/mm}
V_most: {unit: kN, formula: V, over: combinations, combine: max}
F_top: {unit: kN, applies: hogging, formula: 2 * F}
bending: {check: F <= F_Rd}
shear: {check: V <= V_Rd}
member_shear: {check: V_most <= 200*kN}
top: {applies: hogging, check: F_top <= 400*kN}
cover: {check: c >= 20*mm, scope: true}
top_bars: {applies: hogging, duty: {en: Top bars, de: Obere Bewehrung}}
"""
BASE = {"b": 100, "bars": [2], "c": 25, "F": 100, "V": 50, "V_Rd": 100}
PARTS = [
    {"name": "span", "x_end": 4},
    {"name": "support", "x_start": 5, "b": "8 cm", "hogging": True},
]
STRETCHES = [{"name": "left", "x_from": 0}, {"name": "right", "x_from": 4.5, "V_Rd": 80}]
COMBINATIONS = [{"name": "LC1", "F": 120}, {"name": "LC2", "V": 72}]
EVERY_LIST = {"parts": PARTS, "stretches": STRETCHES, "combinations": COMBINATIONS}


def beam(confirmed=("main",), justified=None, **inputs):
    case = {"document": "DEMO", "date": DAY, "confirmed": list(confirmed), "justified": justified}
    return case | {"inputs": BASE | inputs}
