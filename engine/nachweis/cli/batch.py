"""The command for a table of cases."""

import sys
import tempfile
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from nachweis.batch.run import Batch
from nachweis.cli.application import app, book_of
from nachweis.cli.options import Format, FormatOption, Lang, LangOption, On, Rules
from nachweis.cli.output import finish, language, reporting_problems
from nachweis.terminal.batch import batch_report, row_report


class Decimal(StrEnum):
    comma = "comma"
    point = "point"


@app.command()
def batch(
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="A .csv, .tsv or .xlsx file.")],
    case: Annotated[Path, typer.Option("--case", help="The case that each row overrides.")],
    pairs: Annotated[
        list[str] | None,
        typer.Option("--map", metavar="HEADING=INPUT", help="Reads a column as this input."),
    ] = None,
    ignore: Annotated[
        list[str] | None, typer.Option(metavar="HEADING", help="Leaves a column unread.")
    ] = None,
    mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A YAML file with map, ignore and group.")
    ] = None,
    group: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING", help="One line for each member that this column names."),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="An empty cell leaves its row open.")
    ] = False,
    values: Annotated[
        list[str] | None, typer.Option("--value", metavar="NAME", help="Adds a column; repeatable.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(help="A .csv, .tsv, .xlsx or .json file; else standard output.")
    ] = None,
    decimal: Annotated[
        Decimal | None, typer.Option(help="The decimal mark, where the table does not show it.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="A workbook's sheet.")] = None,
    row: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Print the whole result of this row or member only."),
    ] = None,
    on: On = None,
    rules: Rules = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
) -> None:
    """Check one case for each row of a table. --map, --ignore and --group can be repeated."""

    def opened() -> Batch:
        return book_of(rules).batch(
            table,
            case,
            values or (),
            on,
            decimal=decimal,
            sheet=sheet,
            map=pairs,
            ignore=ignore or (),
            mapping=mapping,
            group=group,
            strict=strict,
        )

    if row is not None:
        if out:
            raise typer.BadParameter("--row prints its result, and takes no --out.")
        finish(lambda: opened().row(row), row_report, output, lang)
    with reporting_problems(lang, output), tempfile.TemporaryDirectory() as folder:
        run, printed = opened(), Path(folder, "rows.json" if output is Format.json else "rows.csv")
        files = [out] * bool(out) + [printed] * (output is Format.json or not out)
        progress = _show_progress if sys.stderr.isatty() else None
        summary = run.write(*filter(None, files), lang=language(lang), progress=progress)
        if printed.exists():
            encoding = "utf-8" if output is Format.json else run.dialect(language(lang)).encoding
            _print(printed, encoding)
    lines = batch_report(summary.to_dict(language(lang)), language(lang))
    typer.echo("\n".join(lines), err=True)
    raise typer.Exit(summary.exit_status)


def _show_progress(done: int, total: int) -> None:
    line = f"[{'#' * (30 * done // total):<30}] {done}/{total}"
    typer.echo("\r" + (line if done < total else " " * len(line) + "\r"), err=True, nl=False)


def _print(path: Path, encoding: str) -> None:
    """A terminal gets text, and a redirection the very bytes."""
    if sys.stdout.isatty():
        with path.open(encoding=encoding) as lines:
            sys.stdout.writelines(line.lstrip("\ufeff") for line in lines)
    else:
        with path.open("rb") as file:
            while chunk := file.read(1 << 20):
                sys.stdout.buffer.write(chunk)
    sys.stdout.flush()
