"""The JSON Schema of one document's cases, with its inputs, topics and duties."""

import json
import re

from nachweis.cases.description import Entry, describe_edition
from nachweis.cases.overriding import NAME
from nachweis.cases.tables.lists import TABLE_KEYS
from nachweis.files.schema import read_schema
from nachweis.phrases.inputs import facts_of
from nachweis.rulebook.edition import Edition
from nachweis.text import Language

_ANSWERS = {"enum": [True, False, "yes", "no", "ja", "nein", None]}
_ITEM_NAME = {"type": ["string", "number", "null"]}
_NUMBER = re.compile(r"[1-9][0-9]*(\.[0-9]+)?|0")  # a label that an editor reads as a number
_BOUNDS = {"above": "exclusiveMinimum", "min": "minimum", "max": "maximum"}


def case_schema(editions: list[Edition], lang: Language) -> Entry:
    """The editions are of one document. A name that any of them knows is accepted."""
    described = [describe_edition(edition, lang) for edition in editions]
    inputs, topics, duties = (
        {name: entry for edition in described for name, entry in edition[key].items()}
        for key in ("inputs", "topics", "duties")
    )
    schema, document = read_schema("case"), described[0]["document"]
    schema["title"] = f"nachweis: a case of {document}"
    own = schema["properties"]
    own["document"]["enum"] = [document, *(edition.header.id for edition in editions)]
    own["topics"]["items"]["enum"] = [*dict.fromkeys(t["phase"] for t in topics.values()), *topics]
    own["inputs"] |= _closed({name: _input(entry, lang) for name, entry in inputs.items()})
    for name in (name for name, entry in inputs.items() if "overrides" in entry):
        entries = (edition["inputs"].get(name, {}) for edition in described)
        keys = (key for e in entries for key in (*e.get("fields", ()), *e.get("overrides", ())))
        item = {NAME: _ITEM_NAME} | {key: _input(inputs[key], lang) for key in keys}
        own["inputs"]["properties"][name]["items"] = {"type": "object", **_closed(item)}
    reasons = {name: {"description": entry["title"]} for name, entry in inputs.items()}
    own["justified"]["properties"] = {n: r | {"type": "string"} for n, r in reasons.items()}
    said = {n: t["title"] for n, t in topics.items()} | {n: d["duty"] for n, d in duties.items()}
    own["confirmed"] |= _closed({n: {"description": text, **_ANSWERS} for n, text in said.items()})
    own["confirmed"]["items"]["enum"] = list(said)
    return schema


def _closed(properties: Entry) -> Entry:
    return {"properties": properties, "additionalProperties": False}


def _input(entry: Entry, lang: Language) -> Entry:
    facts = [entry["description"], *facts_of(entry, lang, ""), entry["clause"]]
    schema = {"title": entry["title"], "description": "\n".join(filter(None, facts))}
    if entry["type"] == "boolean":
        return schema | _ANSWERS
    if entry["type"] == "label":
        return schema | {"type": ["string", "number", "null"]}
    if entry["type"] == "choice":
        numbers = (json.loads(label) for label in entry["choices"] if _NUMBER.fullmatch(label))
        return schema | {"enum": [*entry["choices"], *numbers, None]}
    if entry["type"] == "list":
        fields = {name: _input(field, lang) for name, field in entry["fields"].items()}
        item = {"type": "object", **_closed(fields)}
        item = {"anyOf": [item, *fields.values()]} if len(fields) == 1 else item
        table = _closed({key: {} for key in TABLE_KEYS}) | {"pattern": "\n"}
        return schema | {"type": ["array", "object", "string", "null"], "items": item} | table
    bounds = {_BOUNDS[key]: bound for key, bound in entry["range"].items()}
    return schema | {"type": [entry["type"], "string", "null"], **bounds}
