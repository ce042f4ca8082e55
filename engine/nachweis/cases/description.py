"""What a host needs to build its own form: documents, topics and inputs, as plain data."""

from typing import Any

from nachweis.expressions.column import Choices
from nachweis.expressions.syntax import Expression
from nachweis.expressions.types import Simple
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.header import Header
from nachweis.rulebook.plain import plain_value, unit_symbol
from nachweis.rulebook.rule import Rule
from nachweis.rulebook.validity import written_date
from nachweis.text import Language

Entry = dict[str, Any]


def describe_header(header: Header, lang: Language) -> Entry:
    dates = ("issued", "valid_from", "valid_until", "withdrawn")
    return {
        "document": header.document,
        "edition": header.edition,
        "kind": header.kind,
        "title": header.title.get(lang),
        **{key: written_date(getattr(header, key)) for key in dates},
        "requires": [reference for reference, _ in header.requires],
        "has_rules": header.has_rules(),
        "topics": {
            name: {"title": topic.title.get(lang), "phase": topic.phase}
            for name, topic in header.topics.items()
        },
    }


def describe_edition(edition: Edition, lang: Language) -> Entry:
    entry, rules = describe_header(edition.header, lang), edition.rules
    for name, topic in entry["topics"].items():
        topic["checks"] = edition.verifications([name])
    return entry | {
        "inputs": {
            name: describe_input(rule, edition, lang)
            for name, rule in rules.items()
            if rule.kind == "input"
        },
        "duties": {
            name: {"title": rule.title.get(lang), "duty": rule.duty.get(lang)}
            | {"clause": rule.clause, "topic": rule.topic, "reference": rule.reference}
            | {"by_name": rule.by_name}
            for name, rule in rules.items()
            if rule.duty
        },
    }


def describe_input(rule: Rule, edition: Edition, lang: Language) -> dict[str, Any]:
    """`range` is what is possible at all; `limits` are the scope checks that read the input."""
    entry: dict[str, Any] = {
        "title": rule.title.get(lang),
        "description": rule.description.get(lang) if rule.description else None,
        "type": _type_name(rule),
        "unit": unit_symbol(rule),
        "range": {k: v / rule.unit.size for k, v in rule.bounds._asdict().items() if v is not None},
        "limits": [
            check.body.text
            for check in edition.rules.values()
            if check.scope and isinstance(check.body, Expression) and rule.name in check.body.names
        ],
        "clause": rule.clause,
    }
    if rule.usual:
        ends = {"min": rule.usual.least / rule.unit.size, "max": rule.usual.most / rule.unit.size}
        entry["usual"] = {key: float(f"{end:.12g}") for key, end in ends.items()}
        entry["usual"]["or_zero"] = rule.usual.or_zero
    if rule.offered:
        entry["offered"] = rule.offered.text
    if rule.action:
        entry["action"] = rule.action
    if rule.action == "magnitude":  # its bounds are those of the magnitude
        entry["range"] = {key: end for key, end in entry["range"].items() if key == "max"}
    if isinstance(rule.type, Choices):
        entry["choices"] = list(rule.type.labels)
        entry["choice_titles"] = {k: title.get(lang) for k, title in rule.choice_titles.items()}
    if rule.type is Simple.LIST:
        entry["fields"] = {n: describe_input(edition.rules[n], edition, lang) for n in rule.fields}
        entry["min_items"] = rule.min_items
    if rule.overrides:
        entry["overrides"] = list(rule.overrides)
        return entry | ({"counts_if": rule.counts_if.text} if rule.counts_if else {})
    if rule.provided:  # under a key of its own, since a host must not fill it in regardless
        return entry | {"provided": {"condition": rule.provided.text} | _default(rule, edition)}
    return entry | _default(rule, edition)


def _default(rule: Rule, edition: Edition) -> Entry:
    if rule.default:
        return {"default": plain_value(rule.default, rule, edition)}
    if rule.best:
        return {"best": list(rule.best.checks)}
    if not isinstance(rule.body, Expression):
        return {}
    cited = f"{rule.reuse.document}: " if rule.reuse and rule.reuse.document else ""
    return {"default_formula": cited + rule.body.text} | ({"derived": True} if rule.derived else {})


def _type_name(rule: Rule) -> str:
    if isinstance(rule.type, Choices):
        return "choice"
    if isinstance(rule.type, Simple):
        return {Simple.LIST: "list", Simple.LABEL: "label"}.get(rule.type, "boolean")
    return "integer" if rule.integer else "number"
