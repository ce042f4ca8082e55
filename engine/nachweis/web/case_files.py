"""Case files on their way to and from the page."""

from contextlib import suppress
from typing import Any

from nachweis.api import Rulebook
from nachweis.errors import Faults, InputError, Place
from nachweis.files.decoding import decode
from nachweis.files.schema import check_structure
from nachweis.files.yaml_reader import read_mapping_text
from nachweis.resources import EXAMPLES
from nachweis.web.paths import refuse_paths_in

Entry = dict[str, Any]


def read_case(content: bytes, name: str) -> Entry:
    faults, case = Faults(InputError), None
    with faults.at(Place(name)):
        case = read_mapping_text(decode(content), name, faults)
    if case is not None:
        check_structure(case, "case", faults)
    faults.raise_if_any()
    refuse_paths_in(case)
    return dict(case or {})


def items_of(book: Rulebook, document: str, name: str, table: Any) -> Any:
    """A pasted table as the items that the form shows."""
    return book.evaluate(document, name, {name: table}).request.typed.get(name)


def with_items(book: Rulebook, case: Entry) -> Entry:
    """A table stays as it is if it cannot be read, so that the form names its fault.

    So does that of a list that overrides inputs, whose field holds text.
    """
    inputs = dict(case.get("inputs") or {})
    for name, value in inputs.items():
        if isinstance(value, dict) or (isinstance(value, str) and "\n" in value):
            with suppress(InputError):
                inputs[name] = items_of(book, case["document"], name, value) or value
    return case | {"inputs": inputs} if inputs else case


def shipped_examples() -> dict[str, Entry]:
    files = sorted(EXAMPLES.glob("*.yaml"))
    return {file.stem: read_case(file.read_bytes(), file.name) for file in files}
