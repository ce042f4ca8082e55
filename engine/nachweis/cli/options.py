"""The arguments and options that several commands share."""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from nachweis.errors import Faults, InputError
from nachweis.files.yaml_reader import read_value_text
from nachweis.text import Text


class Format(StrEnum):
    text = "text"
    json = "json"


class Lang(StrEnum):
    en = "en"
    de = "de"


CaseArgument = Annotated[Path, typer.Argument(metavar="CASE", help="A case file.")]
Document = Annotated[str, typer.Argument(metavar="DOC", help="DOCUMENT or DOCUMENT@EDITION.")]
AnyDocument = Annotated[str | None, typer.Argument(metavar="[DOC]", help="All if absent.")]
CaseOption = Annotated[Path | None, typer.Option("--case", help="A case file to start from.")]
On = Annotated[
    str | None, typer.Option("--on", metavar="DATE", help="Overrides the case's date, or today.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="An input, or a computed value to pin."),
]
OnlyIn = Annotated[
    list[str] | None,
    typer.Option("--in", metavar="ITEM", help="Only this load combination or other item."),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="A rule folder of your own; repeatable."),
]
Cases = Annotated[
    list[Path] | None,
    typer.Option("--cases", metavar="PATH...", help="Case files, or folders that hold them."),
]
FormatOption = Annotated[Format, typer.Option("--format", help="How to print the result.")]
LangOption = Annotated[Lang, typer.Option("--lang", help="The language of the result.")]


class WithCases(TyperCommand):
    """Lets several paths follow one --cases, as a shell's `*.yaml` gives them."""

    option = "--cases"

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spread: list[str] = []
        for word in args:
            is_path = word.lower().endswith((".yaml", ".yml")) or os.path.exists(word)  # noqa: PTH110
            spread += [self.option, word] if spread[-2:-1] == [self.option] and is_path else [word]
        return super().parse_args(ctx, spread)


class WithCase(WithCases):
    option = "--case"


def read_settings(settings: list[str] | None) -> dict[str, object]:
    faults = Faults(InputError)
    values: dict[str, object] = {}
    for setting in settings or ():
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals):
            faults.add(
                Text("Expected NAME=VALUE.", "Erwartet: NAME=WERT."), name=f"--set {setting}"
            )
        elif name in values:
            faults.add(Text("It is set twice.", "Der Wert ist doppelt gesetzt."), name=name)
        else:
            values[name] = read_value_text(value, "--set", faults) if value[:1] == "[" else value
    faults.raise_if_any()
    return values
