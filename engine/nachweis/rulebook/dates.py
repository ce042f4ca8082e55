"""Reads dates in ISO and German spelling."""

import re
from datetime import date, datetime
from functools import lru_cache

from nachweis.errors import Invalid
from nachweis.text import Text, quoted

_TIME = r"(?:(?:T|,? +)(?:[01]?[0-9]|2[0-3])(?::[0-5][0-9]){1,2}(?:\.[0-9]+)?)?"
_SPELLINGS = (
    re.compile(r"(?P<year>[0-9]{4})[-/](?P<month>[0-9]{1,2})[-/](?P<day>[0-9]{1,2})" + _TIME),
    re.compile(
        r"(?P<day>[0-9]{1,2})\. ?(?P<month>[0-9]{1,2})\. ?(?P<year>([0-9]{2}){1,2})" + _TIME
    ),
)
_LAST_SHORT_YEAR = 68  # as in POSIX: 68 is 2068, and 69 is 1969


def read_date(value: object) -> date:
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return _read_text(str(value))


@lru_cache(maxsize=256)
def _read_text(value: str) -> date:
    shown = quoted(value)
    for spelling in _SPELLINGS:
        if match := spelling.fullmatch(value.strip()):
            parts = {part: int(digits) for part, digits in match.groupdict().items()}
            if len(match["year"]) == 2:
                parts["year"] += 2000 if parts["year"] <= _LAST_SHORT_YEAR else 1900
            try:
                return date(**parts)
            except ValueError:
                message = Text(
                    f"The date {shown} does not exist.", f"Das Datum {shown} gibt es nicht."
                )
                raise Invalid(message) from None
    raise Invalid(
        Text(
            f"Expected a date such as 2020-06-01 or 01.06.2020, found {shown}.",
            f"Erwartet: ein Datum wie 2020-06-01 oder 01.06.2020; hier: {shown}.",
        )
    )
