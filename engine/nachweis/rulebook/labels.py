"""Labels: free names that sort the items of a list into groups, such as load arrangements."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from numbers import Real

import numpy as np

from nachweis.errors import Invalid
from nachweis.expressions.column import Choices, Column
from nachweis.expressions.types import Simple
from nachweis.files.characters import one_line
from nachweis.rulebook.rule import Rule
from nachweis.text import Text, quoted

ONLY_IN_A_LIST = Text(
    "This label belongs to the items of a list. Only `eval` can single out one of them.",
    "Diese Bezeichnung gehört in die Einträge einer Liste. Nur `eval` kann eine davon auswählen.",
)


def read_label(raw: object) -> str:
    """A spreadsheet's 2.0 is the 2 that was typed."""
    if isinstance(raw, Real) and not isinstance(raw, bool):
        return f"{float(raw):.15g}"
    if not isinstance(raw, str | bool):
        found = quoted(raw)
        raise Invalid(
            Text(
                f"Expected a name or a number, found {found}.",
                f"Erwartet: ein Name oder eine Nummer; hier: {found}.",
            )
        )
    return " ".join(one_line(str(raw)).split())


def label_column(labels: Sequence[str]) -> Column:
    codes = {label: code for code, label in enumerate(dict.fromkeys(labels))}
    return Column(np.array([codes[label] for label in labels]), domain=Choices(tuple(codes)))


def labels_of_items(name: str, items: Sequence[Mapping[str, object]]) -> Column | None:
    """None where no item has one."""
    raw = [item.get(name) for item in items]
    labels = ["" if entry is None or entry != entry else read_label(entry) for entry in raw]
    if any(labels) and not all(labels):
        number = labels.index("") + 1
        raise Invalid(
            Text(
                f"Item {number} has no {name}. Give it for each item, or for none.",
                f"Eintrag {number} hat kein {name}. Geben Sie es überall an oder nirgends.",
            )
        )
    return label_column(labels) if any(labels) else None


def label_field(rule: Rule | None, rules: Mapping[str, Rule]) -> str | None:
    names = (name for name in (rule.fields if rule else ()) if name in rules)
    return next((name for name in names if rules[name].type is Simple.LABEL), None)


def with_labels(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """Each rule that depends on which group is chosen gets the name of the label."""

    def of_groups(groups: Rule | None) -> str | None:
        return (
            label_field(rules.get(groups.groups_of), rules) if groups and groups.groups_of else None
        )

    def linked(rule: Rule) -> Rule:
        if rule.groups_of:
            return replace(rule, fields=tuple(filter(None, [of_groups(rule)])))
        label = of_groups(rules.get(rule.across.groups)) if rule.across else None
        if rule.reuse and rule.reuse.along:
            label = label or label_field(rules.get(str(rule.over)), rules)
        return rule if label == rule.label else replace(rule, label=label)

    return {name: linked(rule) for name, rule in rules.items()}
