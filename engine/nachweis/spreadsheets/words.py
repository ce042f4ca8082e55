"""The words of frame programs and spreadsheets, read from words.yaml."""

import re
from functools import cache
from pathlib import Path

from nachweis.errors import Faults, RuleError
from nachweis.files.yaml_reader import read_yaml


@cache
def _entries() -> dict[str, list[str]]:
    faults = Faults(RuleError)
    entries = read_yaml(Path(__file__).with_name("words.yaml"), faults)
    if entries is None:
        raise faults.error()
    return entries


def pattern_of(*kinds: str) -> str:
    return f"(?:{'|'.join(entry for kind in kinds for entry in _entries()[kind])})"


@cache
def _compiled(kind: str) -> re.Pattern[str]:
    return re.compile(pattern_of(kind), re.IGNORECASE)


def is_word(kind: str, text: str) -> bool:
    return bool(_compiled(kind).fullmatch(text))


def has_letter(letter: str, text: str) -> bool:
    """Whether this is a word for a load whose symbol begins so."""
    return f"letter {letter}" in _entries() and is_word(f"letter {letter}", text)


def is_series(heading: str) -> bool:
    return is_word("member", heading) or is_word("load_case", heading)
