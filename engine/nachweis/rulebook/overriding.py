"""Lists whose items override inputs of the case, such as load combinations."""

from collections.abc import Iterator, Mapping

import numpy as np

from nachweis.expressions.column import Column, Items
from nachweis.expressions.types import Simple
from nachweis.files.tree import Map
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.header import Header
from nachweis.rulebook.rule import Rule
from nachweis.text import Text, quoted, spelling_hint

COMBINATIONS = "combinations"
NO_CLAUSE = "-"
_TITLE = Text("Load combinations", "Lastkombinationen")
_DESCRIPTION = Text(
    "The case is checked once for each, and gets the worst of each check. An action that a "
    "combination does not give is that of the case.",
    "Der Fall wird für jede geprüft; von jedem Nachweis zählt das ungünstigste Ergebnis. Eine "
    "Einwirkung, die eine Kombination nicht nennt, ist die des Falls.",
)


def absent_list(fields: tuple[str, ...]) -> Column:
    """What `over` finds where the case gives no such list: the case itself as the only item.

    It has no value for a list's own fields, so a list with such fields is empty.
    """
    length = 0 if fields else 1
    return Column(np.array([length]), domain=Items(length, {}))


def combinations_for(rules: Mapping[str, Rule], header: Header) -> dict[str, Rule]:
    """The list that an edition gets for its actions, unless the name is taken."""
    fields = {name for rule in rules.values() for name in rule.fields}
    actions = tuple(name for name, rule in rules.items() if rule.action and name not in fields)
    if not actions or COMBINATIONS in rules or COMBINATIONS in header.topics:
        return {}
    place = header.place("document")
    rule = Rule(
        name=COMBINATIONS,
        kind="input",
        title=_TITLE,
        clauses=(NO_CLAUSE,),
        place=place,
        type=Simple.LIST,
        entry=Map(place),
        edition=header.id,
        description=_DESCRIPTION,
        default=absent_list(()),
        overrides=actions,
        is_automatic=True,
    )
    return {COMBINATIONS: rule}


def overriding_faults(rule: Rule, edition: Edition, unreadable: set[str]) -> Iterator[str]:
    """Of such a list, and of a rule that uses one."""
    rules, reuse = edition.rules, rule.reuse
    for name in rule.overrides:
        if name not in rules and name not in unreadable:
            yield f"Unknown name {quoted(name)}.{spelling_hint(name, rules).en}"
        elif name in rules and (rules[name].kind != "input" or rules[name].overrides):
            yield f"'overrides' names inputs that override nothing, and '{name}' is none."
        elif name in rule.fields:
            yield f"'{name}' is either a field of the list, or overridden by it."
    if not reuse:
        return
    inner = edition.cited.get(reuse.document or "", edition).rules
    for name, value in reuse.bindings.items():
        if any(side and side.overrides for side in (inner.get(name), rules.get(value.text))):
            yield f"A list that overrides inputs cannot be rebound or passed on, as '{name}' is."
    items = rules.get(reuse.over or "")
    read = [name for part in rule.inner_expressions() for name in part.names]
    for name in items.overrides if items else ():
        if name in reuse.bindings:
            yield f"'over' binds '{name}' itself, so 'with' cannot."
        is_list = name in rules and rules[name].type is Simple.LIST
        if is_list and any(name in edition.outside_reach.get(used, ()) for used in read):
            yield f"'over' cannot read the list '{name}', which '{reuse.over}' may override."
