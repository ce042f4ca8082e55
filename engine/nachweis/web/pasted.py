"""A block of text that is pasted into a list of the form."""

import re
from typing import Any

from nachweis.api import Rulebook
from nachweis.errors import InputError, Problem
from nachweis.text import Text
from nachweis.web.bodies import Pasted
from nachweis.web.case_files import items_of

# The page has a selection for each column, where a case file has keys.
_ADVICE = {
    r"`columns: \{(\w+): ([^`]*)\}`": Text(r"«\2 → \1»", r"«\2 → \1»"),
    r"`ignore: \[([^`]*)\]`": Text(r"«\1 → do not read»", r"«\1 → nicht lesen»"),
    r"`where: \{([^`]*)\}`": Text(
        r"a block of only the rows «\1»", r"einem Block nur der Zeilen «\1»"
    ),
}


def items_of_block(book: Rulebook, pasted: Pasted) -> Any:
    table = pasted.model_dump(include={"text", "columns", "ignore"}, exclude_defaults=True)
    try:
        return items_of(book, pasted.document, pasted.name, table)
    except InputError as error:
        raise InputError(
            [_for_the_page(problem, pasted.name) for problem in error.problems]
        ) from None


def _for_the_page(problem: Problem, name: str) -> Problem:
    en, de = problem.message
    for pattern, words in _ADVICE.items():
        en, de = re.sub(pattern, words.en, en), re.sub(pattern, words.de, de)
    line, column = problem.place.line, (problem.name or "").removeprefix(f"{name}: ")
    about = f"{column}: " if column not in ("", name) else ""
    where = Text(f"Line {line}: ", f"Zeile {line}: ") if line else Text("", "")
    return Problem(where.then(Text(about + en, about + de)))
