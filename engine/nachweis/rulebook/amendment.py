"""A rule of a later edition that says only what changed."""

from typing import Any

from nachweis.errors import Faults, Invalid
from nachweis.files.tree import Map, as_list, place_of
from nachweis.rulebook.rule import KINDS, Rule
from nachweis.text import one_of, quoted

_DEFAULTS = {"default", "default_formula", "derived", "best"}
_EXCLUSIVE = (set(KINDS), _DEFAULTS, {"combine", "interpolate"}, {"across", "regardless_of"})
# Each of these keys holds only beside the base's own value of some others.
_TIED = {
    "usual": ("input", "unit"),
    "action": ("input",),
    "within": ("over", "combine", "formula"),
    "derivable": ("derived",),
    "free": ("input",),
    "by_name": ("duty",),
    "best": ("input",),
    "offered": ("input",),
    "worst": ("across",),
    "cautious": ("condition",),
}
_OF_CONSISTENCY = ("consistency", "about", "remedy")


def amended(name: str, own: Map, base: Rule | None, faults: Faults) -> Map | None:
    """The whole entry, with the base's keys where it has none. None if `faults` got a reason."""
    if not own.get("amends"):
        if "cells" in own or "amends" in own:
            faults.add("To change single keys or cells, write 'amends: true'.", own.place, name)
            return None
        return own
    if base is None:
        faults.add("The base edition has no such rule to amend.", own.place, name)
        return None
    replaced = set().union(*(keys for keys in _EXCLUSIVE if keys & own.keys()))
    entry = Map(own.place)
    entry.update((key, value) for key, value in base.entry.items() if key not in replaced)
    entry.update((key, value) for key, value in own.items() if key not in ("amends", "cells"))
    for key, others in _TIED.items():
        if key not in own and any(_differs(entry, base.entry, other) for other in others):
            entry.pop(key, None)
    if "provided" not in own and (_DEFAULTS & own.keys() or "input" not in entry):
        entry.pop("provided", None)
    if "derived" in own and "free" not in own:
        entry.pop("free", None)
    if "check" not in entry or own.get("consistency") is False:
        for key in _OF_CONSISTENCY:
            if key not in own:
                entry.pop(key, None)
    entry.lines = own.lines
    with faults.at(place_of(own, "cells"), name):
        if "cells" in own:
            entry["table"] = _with_cells(entry.get("table"), own["cells"])
        return entry
    return None


def _differs(entry: Map, base: Map, key: str) -> bool:
    if key in ("input", "unit", "over", "combine", "formula"):
        return bool(entry.get(key) != base.get(key))
    return key not in entry


def _with_cells(table: Map | None, cells: Map) -> Map:
    if table is None:
        raise Invalid("Only a table has cells.")
    rows, columns = Map(cells.place), list(table.get("columns", ()))
    rows.update(table["rows"])
    rows.lines = cells.lines
    for heading, change in cells.items():
        rows[heading] = _row(rows, heading, change, columns) if isinstance(change, Map) else change
    result = Map(cells.place)
    result.update(table, rows=rows)
    return result


def _row(rows: Map, heading: str, change: Map, columns: list[str]) -> list[Any]:
    if not columns:
        raise Invalid(f"The table has no columns; write {heading}: VALUE.")
    if heading not in rows:
        raise Invalid(f"The table has no row {quoted(heading)}.{one_of(heading, rows).en}")
    row = list(as_list(rows[heading]))
    for column, cell in change.items():
        if column not in columns:
            raise Invalid(f"The table has no column {quoted(column)}.{one_of(column, columns).en}")
        row[columns.index(column)] = cell
    return row
