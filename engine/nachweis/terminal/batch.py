"""The summary of a table of cases, and the result of one of its rows."""

from collections.abc import Iterable, Iterator
from typing import Any

from nachweis.phrases.tables import WARNINGS, feed_lines, summary_lines
from nachweis.terminal.layout import row, styled
from nachweis.terminal.maintenance import problem_lines
from nachweis.terminal.result import check_report
from nachweis.terminal.validity import LABEL_WIDTH
from nachweis.text import Language


def batch_report(summary: dict[str, Any], lang: Language) -> Iterator[str]:
    yield from _warnings(summary, lang)
    yield from _labelled(summary_lines(summary, lang))


def row_report(result: dict[str, Any], lang: Language) -> Iterator[str]:
    yield from _warnings(result, lang)
    yield from _labelled(feed_lines(result["columns"], lang))
    yield ""
    yield from check_report(result, lang)


def _warnings(entry: dict[str, Any], lang: Language) -> Iterator[str]:
    if entry["warnings"]:
        yield styled(WARNINGS.get(lang), "warn")
        yield from (f"  {line}" for line in problem_lines(entry["warnings"]))


def _labelled(lines: Iterable[tuple[str, str]]) -> Iterator[str]:
    for line in lines:
        yield from row(line, [LABEL_WIDTH])
