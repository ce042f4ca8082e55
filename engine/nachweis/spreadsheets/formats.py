"""The unit that a workbook shows behind a number, though the cell does not hold it."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from nachweis.spreadsheets.headings import looks_like_unit
from nachweis.spreadsheets.words import is_word

_PART = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].'
    r"|(?P<digits>General|Standard|[0#?][0#?.,]*(?:E[+-]0+)?)|(?P<sign>.)",
    re.IGNORECASE,
)


class Shown(NamedTuple):
    unit: str
    scale: float = 1  # of the number that is shown to the one that is held


@dataclass(frozen=True)
class Measured:
    """A cell that shows 60 cm or 12 %. It must not be read as 60 or 0.12 of its column's unit."""

    number: float
    unit: str

    def __str__(self) -> str:
        digits = f"{self.number:.15g}"
        return f"{digits}{'0' * (digits[-4:-3] == '.')} {self.unit}"  # 1.125 would be ambiguous


def unit_shown(number_format: str) -> Shown | None:
    """A format has sections, as for negative numbers. The first that shows a unit counts."""
    sections: list[list[re.Match[str]]] = [[]]
    for part in _PART.finditer(number_format):
        if part["sign"] == ";":
            sections.append([])
        else:
            sections[-1].append(part)
    return next(filter(None, map(_unit_of_section, sections)), None)


def _unit_of_section(parts: list[re.Match[str]]) -> Shown | None:
    if any(part["sign"] == "%" for part in parts):
        return Shown("%", 100)
    digits = [index for index, part in enumerate(parts) if part["digits"]]
    if not digits:
        return None
    before, after = _text(parts[: digits[0]]), _text(parts[digits[-1] + 1 :])
    last = parts[digits[-1]]["digits"]
    scale = 1 / 1000 ** (len(last) - len(last.rstrip(",")))  # each such comma shows thousands
    if any(sign.isalpha() or sign in "%‰°" for sign in after) and not is_word("count", after):
        return Shown(after, scale)
    return Shown(before, scale) if len(before) > 1 and looks_like_unit(before) else None


def _text(parts: list[re.Match[str]]) -> str:
    shown = (p["quoted"] or p["escaped"] or p["currency"] or p["sign"] or "" for p in parts)
    return "".join(shown).strip().strip("[]()-+ ")
