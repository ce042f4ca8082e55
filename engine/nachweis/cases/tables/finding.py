"""Finds the sheet, the delimiter and the header of a table."""

from collections.abc import Iterator

from nachweis.cases.tables.layout import Layout
from nachweis.cases.tables.names import Rank, Vocabulary, folded, second_header
from nachweis.errors import Faults, Invalid, Place, Problem
from nachweis.spreadsheets.header import Said, headings_of, units_in_titles
from nachweis.spreadsheets.header_rows import cell_at, header_around, likely_header
from nachweis.spreadsheets.headings import is_figure, units_mentioned
from nachweis.spreadsheets.sheet import Row, Sheet, Source, head_of, is_filled, text_sheets
from nachweis.spreadsheets.words import is_word
from nachweis.spreadsheets.workbook import workbook_sheets
from nachweis.text import Text, one_of, quoted

_ABOVE = Text(
    "This stands above the header and is not read. What all rows share goes in the case file.",
    "Das steht über der Kopfzeile und wird nicht gelesen. Gemeinsames gehört in die Falldatei.",
)
Heads = dict[Sheet, list[Row]]


def no_header(names: Vocabulary) -> Text:
    if names.of_list:
        fields, how = ", ".join(names.inputs), names.assignment.how_to_map("HEADING", "FIELD")
        return Text(
            f"No header row names a field of the list ({fields}). Other headings need {how}.",
            f"Keine Kopfzeile nennt ein Feld der Liste ({fields}). Für andere Namen gibt es {how}.",
        )
    return Text(
        "No header row names an input of the document, as in `e_x [mm]`. "
        "--map HEADING=INPUT assigns a column, and `nachweis needs` lists the inputs.",
        "Keine Kopfzeile nennt eine Eingabe des Dokuments, wie `e_x [mm]`. "
        "--map ÜBERSCHRIFT=EINGABE ordnet eine Spalte zu; `nachweis needs` listet die Eingaben.",
    )


def sheets_of(source: Source, names: Vocabulary) -> list[Sheet]:
    if source.path.suffix.lower() in (".xlsx", ".xlsm"):
        return workbook_sheets(*source)
    return text_sheets(source, may_be_aligned=names.of_list is not None)


def find_header(
    sheets: list[Sheet], names: Vocabulary, file: str, faults: Faults
) -> tuple[Layout, list[Said]]:
    """With no column assigned yet, and the units that its titles mention.

    The header is around the row that names the most inputs, in the first sheet that has one.
    """
    if names.assignment.sheet is not None:
        sheets = _named(sheets, names.assignment.sheet)
    heads = {sheet: head_of(sheet) for sheet in sheets}
    heads = {sheet: head for sheet, head in heads.items() if not _is_cut_wrongly(sheet, head)}
    ranks = {sheet: rank for sheet, head in heads.items() if (rank := names.best(head)[0])}
    sheet, index = _by_names(ranks, heads, names) if ranks else _by_shape(heads, names)
    head = heads[sheet]
    rows = header_around(head, index, names)
    header, titles = head[rows.start : rows.stop], head[: rows.start]
    merged = sheet.merged() if len(header) > 1 else []
    whole = header if sheet.dialect else _widened(header, head[rows.stop :])
    columns = headings_of(whole, head[index], merged, names)
    layout = Layout(file, sheet, header, columns, head[rows.stop :])
    _read_titles(layout, titles, names, faults)
    if not sheet.dialect:
        notes = _sheet_notes(sheet, list(ranks), names)
        layout.warnings.extend(Problem(note, Place(file)) for note in notes)
    return layout, list(units_in_titles(titles))


def _widened(header: list[Row], data: list[Row]) -> list[Row]:
    """A workbook holds no empty cell for a last column that has numbers and no heading."""
    width = max(len(cells) for _, cells in header)
    if not any(is_figure(cell_at(cells, width)) for _, cells in data):
        return header
    return [(line, cells + [None] * (width + 1 - len(cells))) for line, cells in header]


def _named(sheets: list[Sheet], name: str) -> list[Sheet]:
    if chosen := [sheet for sheet in sheets if folded(sheet.name or "") == folded(name)]:
        return chosen
    names = [sheet.name for sheet in sheets if sheet.name]
    unknown = Text(f"There is no sheet {quoted(name)}.", f"Es gibt kein Blatt {quoted(name)}.")
    raise Invalid(unknown.then(one_of(name, names)) if names else unknown)


def _is_cut_wrongly(sheet: Sheet, head: list[Row]) -> bool:
    """Cut at its commas, `Stab;M,d` would name `d`, and give it the decimals of the moments."""
    if not (sheet.dialect and sheet.dialect.delimiter == "," and len(head) > 1):
        return False
    lines = ["".join(cells) for _, cells in head]
    return any(2 * sum(mark in line for line in lines) > len(lines) + 1 for mark in ";\t") or all(
        ";" in line for line in lines
    )


def _by_names(ranks: dict[Sheet, Rank], heads: Heads, names: Vocabulary) -> tuple[Sheet, int]:
    if next(iter(ranks)).dialect:  # one text file, cut by each delimiter
        sheet = max(ranks, key=ranks.__getitem__)
    else:
        sheet = max(ranks, key=lambda s: (ranks[s].mapped > 0, ranks[s].inputs > 0, s.is_visible))
    return sheet, names.best(heads[sheet])[1]


def _by_shape(heads: Heads, names: Vocabulary) -> tuple[Sheet, int]:
    """A program's own headings name no input, and still have to be shown to the user."""
    found = {s: index for s, head in heads.items() if (index := likely_header(head)) is not None}
    if not found:
        raise Invalid(no_header(names))
    widths = {s: sum(map(is_filled, heads[s][index][1])) for s, index in found.items()}
    sheet = max(found, key=lambda s: (s.is_visible, _has_forces(s, heads[s]), widths[s]))
    return sheet, found[sheet]


def _has_forces(sheet: Sheet, head: list[Row]) -> bool:
    """A program's workbook also has sheets of sections and materials."""
    texts = (cell for _, cells in head if not sheet.dialect for cell in cells if type(cell) is str)
    return any(is_word("sure_force_unit", u) for text in texts for u in units_mentioned(text))


def _read_titles(layout: Layout, rows: list[Row], names: Vocabulary, faults: Faults) -> None:
    """A title may be skipped. The rows of another table may not."""
    for index, (line, cells) in enumerate(rows, 1):
        place = Place(layout.file, line)
        if names.is_surely_header(cells) or names.heads_rows(cells, rows[index:]):
            faults.add(second_header(layout.header[0][0]), place)
        elif named := ", ".join(str(cell).strip() for cell in cells if names.named(cell)):
            layout.warnings.append(Problem(_ABOVE, place, named))


def _sheet_notes(sheet: Sheet, candidates: list[Sheet], names: Vocabulary) -> Iterator[Text]:
    others = [other for other in candidates if other is not sheet]
    listed = ", ".join(str(other.name) for other in others)
    if names.of_list and any(other.is_visible for other in others):  # a case has no warnings
        how = names.assignment.how_to_set("sheet", str(sheet.name))
        raise Invalid(
            Text(
                f"Choose a sheet, as with {how}. These would fit too: {listed}.",
                f"Wählen Sie ein Blatt, etwa mit {how}. Auch diese würden passen: {listed}.",
            )
        )
    if others:
        yield Text(
            f"Only the sheet {sheet.name} was read, and not: {listed}. --sheet selects one.",
            f"Nur das Blatt {sheet.name} wurde gelesen, nicht: {listed}. --sheet wählt eines.",
        )
    if not sheet.is_visible:
        yield Text(
            f"The sheet {sheet.name} was read, though it is hidden.",
            f"Das Blatt {sheet.name} wurde gelesen, obwohl es ausgeblendet ist.",
        )
