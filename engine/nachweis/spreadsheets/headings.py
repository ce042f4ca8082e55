"""A heading as a name and a unit, and a cell that holds only a unit."""

import re
from datetime import date
from functools import cache, lru_cache
from typing import Any

from nachweis.spreadsheets.sheet import is_filled
from nachweis.spreadsheets.words import pattern_of
from nachweis.units.registry import known_unit

_HEADING = re.compile(r"\s*(?P<name>.*?)\s*(?:\[(?P<unit>[^\]]*)\]\s*)?", re.DOTALL)
_PURE = re.compile(r"1|[-–—]+")
_MAY_BE_UNIT = re.compile(r"[^015-9]{1,16}")  # a miss in the list of units is slow
_BRACKETED = re.compile(r"\s*\[(1|[^\d\[\]][^\[\]]*|\d[^\[\]]* [^\W\d]+)\]\s*")
_BARE_UNIT = re.compile(r"\s*([\w,]+)(?:\s*/\s*|\s+)(\S{2,}|[mN%°‰])\s*")
_OTHER_UNIT_FORMS = re.compile(r"\s*(?:\(([^()]+)\)|\bin\s+([^\s\[\]]+))\s*$")
_MENTION = re.compile(
    r"\[([^\]]+)\]|\(([^)]+)\)|\{([^}]+)\}|\bin\s+(\S+(?:\s+(?:und|and|bzw\.)\s+\S+)?)"
)
_SCALED = re.compile(r"(?:[\[(]|\bin\s)\s*([x×*]? ?(?:10\^-?\d|10[²³⁶]|1[.,]?0+) ?([^\W\d]+))")
_UNSEEN = re.compile("[\u200b\ufeff]|</?su[bp]>")
_LAST_WORD = re.compile(r"[^\W\d][ ,:]+(\S{2,})$")
_WORDS = ("in", "min", "grad", "rad", "m2", "m3", "m4")  # not meant as units without brackets
_BETWEEN_UNITS = re.compile(r"[,;|]|\s+(?:/|und|and|bzw\.)\s+")
_NUMBER = re.compile(r"'?[-+−–]? ?[.,]?\d[\d.,' :/-]*(?:[eE][-+]?\d+)?(?P<unit>.*?)(?:>>|<<)?")


def split_heading(heading: str) -> tuple[str, str | None]:
    """The name and the unit of `e_x [cm]`."""
    parts = _HEADING.fullmatch(heading)
    assert parts
    return parts["name"], (parts["unit"] or "").strip() or None


@lru_cache(maxsize=1024)
def is_unit(spelling: str) -> bool:
    return bool(_MAY_BE_UNIT.fullmatch(spelling) and known_unit(spelling))


@cache
def _unit_form() -> re.Pattern[str]:
    part = pattern_of("unit") + r"(?:\^?[234²³⁴])?"
    return re.compile(rf"{part}(?:[-.*·⋅ ]?{part})?(?:/{part})?", re.IGNORECASE)


@cache
def _force_in_text() -> re.Pattern[str]:
    """Not that of a number, and not the first part of `kN/m` or `kN m`."""
    rest = r"(?![^\W_]| ?[/*·.] ?(?:[cm]?m|ft|in)(?![a-z])| m\b|-\d)"
    return re.compile(rf"(?<![^\W_])(?<!\d ){pattern_of('sure_force_unit')}{rest}", re.IGNORECASE)


def looks_like_unit(spelling: str) -> bool:
    """Known, or else as `Mp` and `t-m` are."""
    return is_unit(spelling) or bool(_unit_form().fullmatch(spelling))


def spelling_in(cell: Any) -> str:
    return str(cell).strip().strip(" []()") if is_filled(cell) else ""


def is_bare_unit(cell: Any) -> bool:
    """`1` and `-` count only in brackets, since they are also a value and a gap."""
    spelling = spelling_in(cell)
    is_bracketed = bool(_BRACKETED.fullmatch(str(cell)))
    return is_bracketed or (not _PURE.fullmatch(spelling) and looks_like_unit(spelling))


def is_figure(cell: Any) -> bool:
    """Whether it is a number or a date, with at most a unit."""
    return isinstance(cell, int | float | date) or unit_behind(cell) is not None


def unit_behind(cell: Any) -> str | None:
    """Of a number: its unit, or nothing. None where the cell is no number."""
    found = _NUMBER.fullmatch(str(cell).strip())
    unit = found["unit"].strip() if found else None
    return unit if not unit or looks_like_unit(unit) else None


def name_and_unit(cell: Any) -> tuple[str, str | None]:
    text = "" if cell is None else " ".join(_UNSEEN.sub("", str(cell)).split())
    if (bare := _BARE_UNIT.fullmatch(text)) and is_unit(bare[2]) and bare[2].lower() != "min":
        return bare[1], bare[2]
    if bare and bare[2] == "min" and "/" in text:  # `V min` is a minimum, and `t / min` a time
        return bare[1], bare[2]
    return split_heading(_OTHER_UNIT_FORMS.sub(lambda m: f"[{m[1] or m[2]}]", text))


def units_mentioned(text: str) -> list[str]:
    """In a title or a group, such as `Forces [kN, kNm]`, `all in cm` or `Units: MN, m`."""
    lists = ["".join(groups) for groups in _MENTION.findall(text)]
    if stated := re.search(rf"\b{pattern_of('units_follow')}\b[\s:=]+(.*)", text, re.IGNORECASE):
        lists += re.split(r"[\s:=]+", stated[stated.lastindex or 0])
    if (last := _LAST_WORD.search(text)) and is_unit(last[1]) and last[1].lower() not in _WORDS:
        lists.append(last[1])
    parts = (part.strip(" .[]()") for each in lists for part in _BETWEEN_UNITS.split(each))
    found = [p for p in parts if looks_like_unit(p) and (len(p) > 1 or p in "mNt°%‰")]
    found += [whole for whole, unit in _SCALED.findall(text) if _force_in_text().match(unit)]
    found += [force[0] for force in _force_in_text().finditer(_SCALED.sub("", text))]
    return list(dict.fromkeys(found))
