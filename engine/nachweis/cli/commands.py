"""The commands for one case. Each passes its arguments on, and prints what comes back."""

import json
import os
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from nachweis.audit.record import is_record, read_record
from nachweis.cli.application import app, book_of
from nachweis.cli.options import (
    CaseArgument,
    CaseOption,
    Document,
    Format,
    FormatOption,
    Lang,
    LangOption,
    On,
    OnlyIn,
    Rules,
    Settings,
    read_settings,
)
from nachweis.cli.output import Printable, finish, language, reporting_problems
from nachweis.files.writing import write_new
from nachweis.terminal.audit import clause_report
from nachweis.terminal.explanation import explanation_report
from nachweis.terminal.inputs import needs_report
from nachweis.terminal.result import check_report, eval_report


@app.command()
def check(
    case: CaseArgument,
    on: On = None,
    rules: Rules = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
) -> None:
    """Run every check of the case's topics."""
    finish(lambda: book_of(rules).check(case, on=on), check_report, output, lang)


@app.command("eval")
def evaluate(
    document: Document,
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="Values or checks.")],
    case: CaseOption = None,
    settings: Settings = None,
    only_in: OnlyIn = None,
    on: On = None,
    rules: Rules = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
) -> None:
    """Compute values or single checks."""
    finish(
        lambda: book_of(rules).evaluate(
            document, names, read_settings(settings), on, case=case, only_in=only_in
        ),
        eval_report,
        output,
        lang,
    )


@app.command()
def needs(
    document: Document,
    names: Annotated[
        list[str], typer.Argument(metavar="NAME_OR_TOPIC...", help="Rules, topics or phases.")
    ],
    case: CaseOption = None,
    settings: Settings = None,
    on: On = None,
    rules: Rules = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
) -> None:
    """List the inputs still needed, with unit, range and clause."""
    finish(
        lambda: book_of(rules).needs(document, names, read_settings(settings), on, case=case),
        needs_report,
        output,
        lang,
    )


@app.command()
def explain(
    case: Annotated[Path, typer.Argument(metavar="CASE", help="A case file, or a stored result.")],
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="A value or check.")] = None,
    clause: Annotated[
        str | None, typer.Option(metavar="REF", help="In place of NAME: what this clause produced.")
    ] = None,
    depth: Annotated[int | None, typer.Option(min=0, help="How many levels to unfold.")] = None,
    settings: Settings = None,
    only_in: OnlyIn = None,
    on: On = None,
    rules: Rules = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
) -> None:
    """Unfold a result down to inputs and clauses, or list the results of one clause."""
    if (name is None) == (clause is None):
        raise typer.BadParameter("Give either NAME or --clause.")
    stored = is_record(case)
    if stored and (settings or on or only_in):
        raise typer.BadParameter("A stored result cannot be changed with --set, --on or --in.")

    def explained() -> Printable:
        if stored:
            record = read_record(case)
            return record.explain(name) if name else record.explain_clause(str(clause))
        book, inputs = book_of(rules), read_settings(settings)
        if name is None:
            return book.explain_clause(
                case, str(clause), inputs, on, lang=language(lang), only_in=only_in
            )
        return book.explain(case, name, inputs, on, only_in=only_in)

    report = clause_report if name is None else partial(explanation_report, depth=depth)
    finish(explained, report, output, lang)


@app.command()
def new(
    document: Document,
    topics: Annotated[
        list[str] | None, typer.Argument(metavar="[TOPIC]...", help="The design topics if absent.")
    ] = None,
    out: Annotated[Path | None, typer.Option(help="A new file; else standard output.")] = None,
    on: On = None,
    rules: Rules = None,
    lang: LangOption = Lang.en,
) -> None:
    """Write a commented case file to fill in."""
    with reporting_problems(lang):
        text = book_of(rules).new_case(document, topics or (), on, lang=language(lang))
        if out is None:
            typer.echo(text, nl=False)
        else:
            write_new(out, text.replace("\n", os.linesep).encode())


@app.command()
def schema(document: Document, rules: Rules = None, lang: LangOption = Lang.en) -> None:
    """Print the JSON Schema of a document's cases."""
    with reporting_problems(lang):
        typer.echo(json.dumps(book_of(rules).case_schema(document, lang=language(lang)), indent=2))
