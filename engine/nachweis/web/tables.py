"""An uploaded table: its columns to be assigned, and the results of its rows."""

import csv
import json
import re
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from nachweis.api import Rulebook
from nachweis.batch.run import Batch
from nachweis.batch.summary import BatchSummary
from nachweis.cases.tables.assignment import read_assignment
from nachweis.cases.tables.matching import read_layout
from nachweis.cases.tables.names import Vocabulary
from nachweis.errors import Faults, InputError, Invalid
from nachweis.expressions.types import Simple
from nachweis.mathematics.nodes import unit_text
from nachweis.phrases.subcases import in_subcase
from nachweis.phrases.tables import summary_lines
from nachweis.phrases.words import status_word, utilisation_text
from nachweis.results.exit_status import GRAVITY
from nachweis.rulebook.edition import Edition
from nachweis.spreadsheets.sheet import Source, label_of
from nachweis.text import Language, Text
from nachweis.web.bodies import Upload

Entry = dict[str, Any]
_ROWS_SHOWN = 200
_CELLS_SHOWN = 2
_OPTION = re.compile(r'--(map|ignore) (?:"([^"]*)"|(\S+))')
_UNREAD = Text("do not read", "nicht lesen")


def _source(upload: Upload) -> Source:
    """The name only labels the messages, and its ending tells a workbook."""
    return Source(Path(re.sub(r"[^\w .()-]", "_", upload.name)), upload.content)


def _opened(book: Rulebook, upload: Upload) -> Batch:
    return book.batch(
        _source(upload),
        upload.case,
        decimal=upload.decimal,
        sheet=upload.sheet,
        map=upload.map,
        ignore=upload.ignore,
        group=upload.group,
        strict=upload.strict,
    )


def results_file(book: Rulebook, upload: Upload, ending: str, lang: Language) -> bytes:
    with tempfile.TemporaryDirectory(prefix="nachweis-") as folder:
        path = Path(folder, f"results.{ending}")
        _opened(book, upload).write(path, lang=lang)
        return path.read_bytes()


def table_state(book: Rulebook, upload: Upload, lang: Language) -> Entry:
    """With a fault there are still the columns to mend it in, but no outcome."""
    edition = book.check(upload.case).request.edition
    state: Entry = _columns(upload, edition, lang) | {"problems": [], "outcome": None}
    try:
        summary, rows = _run(_opened(book, upload), lang)
    except InputError as error:
        return state | {"problems": [_for_the_page(p.describe(lang), lang) for p in error.problems]}
    if len(rows) > _ROWS_SHOWN:
        rows.sort(key=lambda row: (-GRAVITY[row["verdict"]], row["validity"] == "valid"))
    verdict = max(summary.verdicts, key=GRAVITY.__getitem__)
    outcome = {
        "verdict": verdict,
        "word": status_word(verdict, lang),
        "is_valid": set(summary.validities) == {"valid"},
        "warnings": [_for_the_page(w.describe(lang), lang) for w in summary.warnings],
        "summary": list(summary_lines(summary.to_dict(lang), lang)),
        "rows": [_row(row, edition, lang) for row in rows[:_ROWS_SHOWN]],
        "more": max(len(rows) - _ROWS_SHOWN, 0),
    }
    return state | {"outcome": outcome}


def _run(batch: Batch, lang: Language) -> tuple[BatchSummary, list[Entry]]:
    """Each row as in JSON, and with its cells as in CSV."""
    with tempfile.TemporaryDirectory(prefix="nachweis-") as folder:
        as_json, as_text = Path(folder, "results.json"), Path(folder, "results.tsv")
        summary = batch.write(as_json, as_text, lang=lang)
        rows = json.loads(as_json.read_text("utf-8"))
        with as_text.open(encoding=batch.dialect(lang).encoding, newline="") as file:
            _, *lines = csv.reader(file, delimiter="\t")
    return summary, [row | {"cells": cells} for row, cells in zip(rows, lines, strict=True)]


def _columns(upload: Upload, edition: Edition, lang: Language) -> Entry:
    assignment = read_assignment(upload.map, upload.ignore, upload.group, None, None, upload.sheet)
    names, columns = Vocabulary(edition.rules, assignment), []
    with suppress(Invalid, InputError):  # the run says why
        layout = read_layout(_source(upload), names, Faults(InputError))
        read = {column.position: column.rule.name for column in layout.inputs}
        read |= {position: name for name, position in layout.special.items()}
        columns = [
            {
                "position": position,
                "handle": layout.handle(position),
                "heading": heading,
                "cells": [label_of(cell) for cell in layout.sample(position)[:_CELLS_SHOWN]],
                "read_as": read.get(position),
            }
            for position, heading in enumerate(layout.headings)
            if heading or layout.sample(position)
        ]
    inputs = [
        {"name": name, "title": rule.title.get(lang), "unit": unit_text(rule.unit)}
        | {"is_load": bool(rule.action), "is_given": name in (upload.case.get("inputs") or ())}
        for name, rule in names.inputs.items()
        if rule.type is not Simple.LIST
    ]
    return {"columns": columns, "inputs": inputs}


def _row(row: Entry, edition: Edition, lang: Language) -> Entry:
    governing = edition.rules.get(row["governing"])
    empty = row["warnings"][: len(row["from_case"])]
    validity = [status_word(row["validity"], lang)] * (row["validity"] != "valid")
    title = governing.title.get(lang) if governing else row["governing"]
    place = in_subcase(row) if row.get("governed_in") else ""
    return {
        "id": row["id"],
        "verdict": row["verdict"],
        "word": status_word(row["verdict"], lang),
        "ratio": utilisation_text(row | {"status": row["verdict"]}, lang),
        "governing": " ".join(filter(None, [title, place])),
        "cells": row["cells"],
        "remarks": " ".join(filter(None, [*validity, row["reason"], *empty])),
    }


def _for_the_page(text: str, lang: Language) -> str:
    """The page has a selection for each column, where the command has options."""

    def chosen(option: re.Match[str]) -> str:
        heading, _, target = (option[2] or option[3]).rpartition("=")
        if option[1] == "ignore":
            heading, target = option[2] or option[3], _UNREAD.get(lang)
        return f"«{heading} → {target}»"

    return _OPTION.sub(chosen, text)
