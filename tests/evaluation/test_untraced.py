"""The untraced path gives what the traced one gives: on random rules, and on the examples."""

import random

import numpy as np
import pytest

from nachweis.evaluation import root_search
from nachweis.evaluation.untraced import plans
from nachweis.results import blocks
from support import DAY, ROOT, read_case

INPUTS = """
a: {input: number}
b: {input: number, min: -1, default: 2}
on: {input: boolean}
kind: {input: choice, choices: [low, mid, high], ordered: true}
p: {input: number}
y: {input: number, default_formula: a}
few: {input: list, fields: [p, y], min_items: 0}
many: {input: list, fields: [p, y]}
i: {input: integer}
x: {input: number}
""".replace("on:", "switch:")
LISTS = {
    "few": [{"p": 3, "y": 1}, {"p": -3}],
    "many": [
        {"p": p, "y": y} for p, y in zip((0, -4, 1, 1, 4, 2), (1, 0, -2, 3, 1, None), strict=True)
    ],
}


class Author(random.Random):
    """Writes rules that use every part of the language, and often have no value."""

    def number(self, names, depth=2):
        if depth == 0 or self.random() < 0.2:
            return self.choice([*names, *names, "0", "1", "2", "0.5"])
        a, b = self.number(names, depth - 1), self.number(names, depth - 1)
        forms = [f"({a} {sign} {b})" for sign in "++--**/"]
        forms += [f"min({a}, {b})", f"max({a}, {b})", f"abs({a})", f"(-{a})", f"({a})**2"]
        forms += [f"sqrt(abs({a}))", f"ln({a})", f"floor({a})", f"({a})**{self.choice(names)}"]
        forms += [f"({a})**1.5", f"abs({a})**1.5"]
        return self.choice([*forms, *[f"({a} if {self.truth(names)} else {b})"] * 3])

    def truth(self, names, depth=1):
        a, b = self.number(names, depth), self.number(names, 0)
        forms = [f"{a} {relation} {b}" for relation in ("<", "<=", ">", ">=", "==", "!=")]
        forms += [
            "switch",
            "kind >= 'mid'",
            "kind in ('low', 'high')",
            "given(b)",
            f"-1 < {a} <= 2",
        ]
        if depth:
            c, d = self.truth(names, 0), self.truth(names, 0)
            forms += [f"({c} and {d})", f"({c} or {d})", f"(not ({c}))"]
        return self.choice(forms)

    def rule(self, names):
        plain, item = self.number(names), self.number([*names, "p", "y"])
        how = self.choice(["sum", "min", "max", "mean"])
        first, second = self.truth(names), self.truth(names)
        key = self.choice(names)
        last = self.choice(["otherwise", second, f"not ({first})"])
        return self.choice(
            [
                f'formula: "{plain}"',
                f'formula: "{plain}", applies: "{first}"',
                f'formula: "b + {plain}", with: {{b: "{self.number(names, 1)}"}}',
                f'cases: [{{when: "{first}", then: "{plain}"}}, {{when: "{last}", then: 1}}]',
                f"table: {{row_key: {key}, row_match: linear, rows: {{-9: 1, 0: 3, 5: 2}}}}",
                "table: {row_key: kind, rows: {low: 1, high: 3}}",
                f'formula: "{item}", over: {self.choice(list(LISTS))}, combine: {how}',
                f'formula: "{item}", over: many, interpolate: {{along: p, at: {key}}}',
                f'formula: "i * {plain}", over: steps, combine: {how}',
            ]
        )

    def document(self):
        names, lines = ["a", "b", "x"], ['steps: {sequence: "floor(abs(x))", fields: [i]}']
        for index in range(5):
            lines.append(f"r{index}: {{{self.rule(names)}}}")
            names += [f"r{index}"] * 2
        lines.append(
            'root: {formula: "4*x - min(r4, r3, 9) - a", solve: {for: x, between: [-3, 4]}}'
        )
        lines.append('nested: {formula: "root + 2*a - b", solve: {for: a, between: [-3, 3]}}')
        return INPUTS + "\n".join(lines)

    def rows(self, count):
        return {
            "a": [self.choice([-1.5, 0.0, 1.0, 2.25]) for _ in range(count)],
            "b": [self.choice([None, 0.0, 0.75, 3.0]) for _ in range(count)],
            "x": [self.choice([0.5, 1.0, 3.0]) for _ in range(count)],
            "switch": [self.random() < 0.5 for _ in range(count)],
            "kind": [self.choice(["low", "mid", "high"]) for _ in range(count)],
        }


def traced_only(monkeypatch, compute, *arguments):
    with monkeypatch.context() as patch:
        patch.setattr(plans, "HAS_ERROR_FLAGS", False)
        patch.setattr(plans, "_PLANS", {})
        return compute(*arguments)


def with_and_without(monkeypatch, compute):
    return compute(), traced_only(monkeypatch, compute)


def assert_alike(ours, traced):
    for name in traced.status:
        assert list(ours.status[name]) == list(traced.status[name]), name
        if ours.values[name].dtype.kind == "f":
            np.testing.assert_allclose(ours.values[name], traced.values[name], 1e-9, 1e-9)
    assert list(ours.reasons()) == list(traced.reasons())


@pytest.mark.parametrize("seed", range(40))
def test_random_rules_give_the_same_either_way(folder, monkeypatch, seed):
    author = Author(seed)
    book, rows = folder.add(author.document()).load(), author.rows(7)
    names = [f"r{index}" for index in range(5)] + ["root"] + ["nested"] * (seed % 4 == 0)
    monkeypatch.setattr(root_search, "_ROWS_AT_ONCE", 4)
    ours, traced = with_and_without(
        monkeypatch, lambda: book.evaluate_many("DEMO", names, rows | LISTS, DAY)
    )
    assert_alike(ours, traced)
    for index in range(3):
        inputs = {name: column[index] for name, column in rows.items()} | LISTS
        for name in names[:6]:
            book.evaluate("DEMO", name, inputs, DAY)  # the second time is planned
            single = book.evaluate("DEMO", name, inputs, DAY)
            assert single.status(name) == traced.status[name][index]
            if single.status(name) == "ok":
                assert single.value(name) == pytest.approx(traced.values[name][index], 1e-9, 1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_long_columns_give_what_short_ones_trace(folder, monkeypatch, seed):
    """Long columns are overwritten in place, and pick their branches in another way."""
    author = Author(seed)
    book, rows = folder.add(author.document()).load(), author.rows(5)
    rows["b"] = [b or 0.5 for b in rows["b"]]
    long = {name: np.tile(column, 900) for name, column in rows.items()}
    for names in (["r0"], ["r1"], ["r2"], ["r3"], ["r4"], ["r1", "r0", "r2"]):
        traced = traced_only(monkeypatch, book.evaluate_many, "DEMO", names, rows | LISTS, DAY)
        ours = book.evaluate_many("DEMO", names, long | LISTS, DAY)
        for name in names:
            np.testing.assert_allclose(ours.values[name][-5:], traced.values[name], 1e-9, 1e-9)


def test_a_column_that_is_read_again_is_not_overwritten(folder):
    rules = """
    a: {input: number}
    twice: {formula: 2 * a}
    capped: {formula: "min(twice, 5)"}
    total: {formula: (twice + 1) * (capped + 1) + (1 - twice) * capped + twice + a}
    """
    book, a = folder.add(rules).load(), np.array([1.0, 3.0])
    many = book.evaluate_many("DEMO", ["twice", "capped", "total"], {"a": a}, DAY)
    assert {name: list(values) for name, values in many.values.items()} == {
        "twice": [2, 6],
        "capped": [2, 5],
        "total": [3 * 3 - 2 + 2 + 1, 7 * 6 - 25 + 6 + 3],
    }


@pytest.mark.parametrize(
    ("example", "columns"),
    [
        ("plated-beam", {"t_L": [5, 6, 9], "f_yk": [420, 420, 220]}),
        ("plated-continuous-beam", {"q_k": [8, 10, 14]}),
        ("bond-cfrp-slab", {"h_S1": [125, 120, 100]}),
    ],
)
def test_the_examples_give_the_same_either_way(book, monkeypatch, example, columns):
    case = read_case(ROOT / "examples" / f"{example}.yaml")
    assert_alike(*with_and_without(monkeypatch, lambda: book.check_many(case, columns)))


def test_the_trials_of_a_search_keep_no_steps(book, monkeypatch):
    case = ROOT / "examples" / "plated-slab.yaml"
    ours, traced = with_and_without(monkeypatch, lambda: book.check(case).frame.run.cells)
    assert ours < traced / 2


def test_a_lone_value_is_that_of_the_trace(book):
    dice = random.Random(1)
    for _ in range(40):
        inputs = {"e_x": dice.uniform(100, 600), "shape": dice.choice(["CL", "PZ"])}
        inputs |= {"t_w": dice.uniform(6, 90), "n_strips": dice.choice([1, 2, 3]), "e_y": 300}
        result = book.evaluate("Z-26.4-56", "P_Rd", inputs, case=ROOT / "examples/dowel-beam.yaml")
        assert result.value("P_Rd") == result.to_dict()["values"]["P_Rd"]["value"]


def test_a_block_that_takes_a_costlier_branch_is_cut_down(folder, monkeypatch):
    rules = """
    n: {input: integer}
    i: {input: integer}
    steps: {sequence: n, fields: [i]}
    total: {formula: i * n, over: steps, combine: sum}
    """
    book, counts, held = folder.add(rules).load(), np.array([1] + [1000] * 99), []
    monkeypatch.setattr(blocks, "_CELLS", 10_000)
    release = blocks.Frame.release
    monkeypatch.setattr(blocks.Frame, "release", lambda f: (held.append(f.rows), release(f)))
    many = book.evaluate_many("DEMO", "total", {"n": counts}, DAY)
    assert list(many.values["total"]) == list(counts * counts * (counts + 1) / 2)
    assert max(held) <= 20_000
