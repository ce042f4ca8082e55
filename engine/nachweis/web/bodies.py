"""The shapes of requests. The engine itself judges what is inside a case."""

from typing import Annotated, Any

from fastapi import Body, Query
from pydantic import Base64Bytes, BaseModel, ConfigDict, Field

from nachweis.files.schema import read_schema
from nachweis.text import Language

Entry = dict[str, Any]
_CASE_SCHEMA = {key: value for key, value in read_schema("case").items() if key != "$schema"}

Case = Annotated[
    Entry, Body(description="A case, as in a case file.", json_schema_extra=_CASE_SCHEMA)
]
On = Annotated[str | None, Query(description="Overrides the case's date, or today.")]
Lang = Annotated[Language, Query(description="The language of the texts.")]


class _Closed(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Question(_Closed):
    """The arguments of `eval` and `needs`. The inputs override the case."""

    document: str
    names: list[str]
    inputs: Entry | None = None
    case: Entry | None = None
    on: str | None = None


class StatusQuestion(_Closed):
    """A case supplies the date and `known_validity`."""

    document: str | None = None
    case: Entry | None = None
    on: str | None = None


class Upload(_Closed):
    """A table's file, the case that its rows override, and the options of `batch`."""

    name: Annotated[str, Field(min_length=1, max_length=250)]
    content: Base64Bytes
    case: Entry
    map: list[str] = []
    ignore: list[str] = []
    group: list[str] = []
    strict: bool = False
    decimal: str | None = None
    sheet: str | None = None


class Pasted(_Closed):
    """A block of text with headings, for one list of a case."""

    document: str
    name: str
    text: str
    columns: dict[str, str] = {}
    ignore: list[str] = []


class ProblemEntry(BaseModel):
    name: str | None
    message: str
    file: str | None
    line: int | None


class Problems(BaseModel):
    problems: list[ProblemEntry]
