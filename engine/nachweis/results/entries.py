"""The JSON entry of one value or check of a single case."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from nachweis.evaluation.bodies import UNCONFIRMED
from nachweis.evaluation.step import Step
from nachweis.evaluation.utilisation import utilisation
from nachweis.results.governing_label import governing_label
from nachweis.results.shown_items import deciding_item, item_step
from nachweis.results.wording import comparison, formula_that_ran, governing_rule
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.plain import plain_value, unit_symbol
from nachweis.rulebook.rule import Rule
from nachweis.text import Language


def field_units(rule: Rule, edition: Edition) -> dict[str, Any]:
    units = {name: unit_symbol(edition.rules[name]) for name in (*rule.fields, *rule.overrides)}
    return {"field_units": units} if units else {}


def missing_inputs(steps: Iterable[Step], edition: Edition) -> list[str]:
    """In the order in which the rule files declare them."""
    names = {gap.subject for s in steps for gap in s.column.gaps if gap.status == "missing"}
    order = {name: index for index, name in enumerate(edition.rules)} if names else {}
    return sorted(names, key=lambda name: (order[name.partition(".")[0]], name))


def value_entry(step: Step, lang: Language) -> dict[str, Any]:
    rule = step.rule
    return {
        "status": step.status,
        "value": plain_value(step.column, rule, step.frame.edition),
        "unit": unit_symbol(rule),
        "clause": rule.clause,
        "title": rule.title.get(lang),
        "origin": step.origin,
        **field_units(rule, step.frame.edition),
        **_why_open(step, lang),
    }


def check_entry(step: Step, lang: Language) -> dict[str, Any]:
    rule = step.rule
    entry: dict[str, Any] = {
        "status": step.status,
        "utilisation": utilisation_of(step),
        "clause": rule.clause,
        "title": rule.title.get(lang),
        "kind": rule.kind,
        "topic": rule.topic,
        "scope": rule.scope,
        "detailing": rule.detailing,
    }
    entry |= {key: True for key in ("consistency", "by_name") if getattr(rule, key)}
    if rule.duty:
        entry["duty"] = rule.duty.get(lang)
    if rule.reference:
        entry["reference"] = rule.reference
    if step.status in ("pass", "fail") and rule.kind == "check":
        entry |= comparison_entry(step, lang)
    elif (computed := step.as_computed) and not rule.consistency:
        entry["as_typed"] = {"status": computed.status, "utilisation": utilisation_of(computed)}
    return entry | _why_open(step, lang)


def comparison_entry(step: Step, lang: Language) -> dict[str, Any]:
    """What a check that has an outcome compared, and what governed there."""
    entry: dict[str, Any] = {}
    if not step.rule.consistency and (label := governing_label(step)):
        entry["arrangement"] = label
    if step.rule.across and step.rule.over and (index := deciding_item(step)) is not None:
        step = item_step(step, index).uses[step.rule.name]
    deciding = step.inner or step
    if step.rule.over and (index := deciding_item(step)) is not None:
        deciding = item_step(step, index)
        entry["item_checked"] = f"{step.rule.over}[{index + 1}]"
    if expression := formula_that_ran(deciding):
        entry["comparison"] = comparison(deciding, expression, lang)
    if mode := governing_rule(deciding):
        title = mode.rule.title.get(lang)
        entry["governed_by"] = {"name": mode.rule.name, "title": title, "clause": mode.rule.clause}
    return entry


def utilisation_of(step: Step) -> float | None:
    ratio = float(utilisation(step)[0])
    return None if np.isnan(ratio) else ratio


def _why_open(step: Step, lang: Language) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    if missing := missing_inputs([step], step.frame.run.edition):
        entry["missing"] = missing
    reasons = [
        gap.reason.get(lang)
        if gap.subject in ("", step.rule.name) and gap.reason == UNCONFIRMED
        else f"{gap.subject or step.rule.name}: {gap.reason.get(lang)}"
        for gap in step.column.gaps
        if gap.status == "undefined"
    ]
    if reasons:
        entry["reason"] = "; ".join(reasons)
    return entry
