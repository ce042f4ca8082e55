"""Asks the engine about Z-36.1-72, and lists where it departs from the transcription."""

from pathlib import Path

import pytest

from nachweis.rulebook.plain import unit_symbol

DOCUMENT, DAY = "Z-36.1-72", "2012-03-15"
TWO_SPANS = Path(__file__).with_name("two-spans-by-stations.yaml")
TO_N_AND_MM = {"m": 1e3, "kN": 1e3, "kNm": 1e6, "cm2": 1e2, "cm3": 1e3, "‰": 1e-3}
# Both sides search for roots, so a value near zero needs some room: in N, mm and N/mm2.
ROOM = {"m": 1e-4, "kN": 1e-2, "kNm": 1.0, "N/mm2": 1e-5}


def expected(value, unit):
    if value is None or isinstance(value, str | bool):
        return value
    return pytest.approx(value, rel=1e-6, abs=ROOM.get(unit, 1e-12))


def converted(status, value, unit):
    if status != "ok":
        return None if status == "undefined" else status
    return value if isinstance(value, str | bool) else float(value) * TO_N_AND_MM.get(unit, 1)


def ask(book, names, inputs):
    """By name: the status of a check or a value in N and mm, and the engine's unit."""
    result = book.evaluate(DOCUMENT, list(names), inputs, on=DAY)

    def answer(rule):
        if rule.is_verification:
            return result.status(rule.name), None
        unit = unit_symbol(rule)
        return converted(result.status(rule.name), result.value(rule.name), unit), unit

    return {name: answer(result.request.edition.rules[name]) for name in names}


def ask_many(book, names, rows):
    """The same for each row, in one run. The rows must agree in their lists."""
    columns = {}
    for name in {name for row in rows for name in row}:
        column = [row.get(name) for row in rows]
        same = all(entry == column[0] for entry in column)
        assert same or not isinstance(column[0], list), name
        columns[name] = column[0] if same and isinstance(column[0], list) else column
    many = book.evaluate_many(DOCUMENT, list(names), columns, on=DAY)

    def answer(name, i):
        unit = many.units.get(name)
        return converted(str(many.status[name][i]), many.values[name][i], unit), unit

    return [{name: answer(name, i) for name in names} for i in range(len(rows))]


def differences(answers, case, names=None):
    return [
        f"{name}: engine {got}, transcription {getattr(case, name)}"
        for name, (got, unit) in answers.items()
        if (names is None or name in names) and got != expected(getattr(case, name), unit)
    ]


def checked(book, inputs, *topics, confirmed=()):
    case = {"document": DOCUMENT, "date": DAY, "topics": list(topics), "inputs": inputs}
    return book.check(case | {"confirmed": list(confirmed)}).to_dict()


def doubted(result):
    return {doubt["name"] for doubt in result.get("doubts", [])}
