"""A case may name the file of a list. One that comes in a request may not."""

from typing import Any

from fastapi import Request

from nachweis.errors import InputError, Problem
from nachweis.text import Text

_NO_PATH = Text(
    "The server reads no file. Put the table's rows under `text` in place of `file`.",
    "Der Server liest keine Datei. Setzen Sie die Zeilen der Tabelle unter `text` statt `file`.",
)


def refuse_paths_in(tree: Any) -> None:
    """Wherever it stands, so that no route and no new key of a case can let one through."""
    waiting: list[tuple[str, Any]] = [("body", tree)]
    while waiting:
        name, node = waiting.pop()
        if isinstance(node, dict):
            if "file" in node:
                raise InputError([Problem(_NO_PATH, name=name)])
            waiting += node.items()
        elif isinstance(node, list):
            waiting += ((name, item) for item in node)


async def refuse_paths(request: Request) -> None:
    try:
        tree = await request.json()
    except (ValueError, RecursionError):
        return  # a route that wants JSON refuses this by itself
    refuse_paths_in(tree)
