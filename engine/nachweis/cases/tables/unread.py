"""The columns of a table that feed no input."""

import re
import unicodedata
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from nachweis.cases.tables.table import InputTable
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.header import Heading
from nachweis.spreadsheets.headings import is_figure, unit_behind
from nachweis.spreadsheets.numbers import rough_number
from nachweis.spreadsheets.words import is_word
from nachweis.units.registry import Unit, known_unit


class Unread(NamedTuple):
    """A column that the user has neither assigned nor ignored."""

    heading: Heading
    cells: list[Any]  # some of the distinct ones
    unit: Unit | None

    @property
    def has_numbers(self) -> bool:
        return 2 * sum(map(is_figure, self.cells)) >= len(self.cells) > 0

    @property
    def sizes(self) -> list[float]:
        return [abs(rough_number(cell, ",") or 0) for cell in self.cells]

    def is_a(self, kind: str) -> bool:
        return is_word(kind, squashed(self.heading.name))

    def has_its_unit(self, rule: Rule) -> bool:
        return self.unit is not None and self.unit.kind == rule.unit.kind

    def has_other_unit(self, rule: Rule) -> bool:
        return self.unit is not None and not self.has_its_unit(rule)

    def is_usual(self, rule: Rule) -> bool:
        """Whether any of its numbers could be this input's. No slab is as deep as a storey."""
        sizes = np.array(self.sizes) * (self.unit or rule.unit).size
        return not (rule.usual and rule.usual.outside(sizes).all())


def unread_columns(table: InputTable, skipped: Collection[int] = ()) -> list[Unread]:
    layout, found = table.layout, []
    settled = {*layout.ignored, *skipped, *(column.position for column in layout.group)}
    for position, cells in table.samples.items():
        if cells and position not in settled:
            heading = layout.columns[position]
            spellings = [said.text for said in heading.units]
            spellings += [unit_behind(cell) or "" for cell in cells[:3]]
            spellings += [said.text for said in heading.shared]
            spellings += [heading.name] * is_word("sure_force_unit", heading.name)
            found.append(
                Unread(heading, cells, next(filter(None, map(known_unit, spellings)), None))
            )
    return found


def words_of(text: str) -> list[str]:
    """Without signs and letter case, and with Greek letters spelled out, as in a rule's name."""

    def spelled(letter: re.Match[str]) -> str:
        return f" {unicodedata.name(letter[0]).split()[-1].replace('LAMDA', 'LAMBDA')} "

    text = text.replace("∆", "Δ")  # the sign, and the letter
    plain = re.sub("[Α-Ρ]|[Σ-Ω]|[α-ω]", spelled, unicodedata.normalize("NFKC", text))
    return re.findall(r"[^\W_]+", plain.casefold())


def squashed(text: str) -> str:
    return "".join(words_of(text))
