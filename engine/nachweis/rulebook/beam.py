"""A list of forces along a beam, which the statics give from its spans and loads."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from nachweis.errors import Invalid
from nachweis.expressions.syntax import Expression, parse
from nachweis.files.tree import as_list, place_of
from nachweis.text import Text, one_of, quoted

OUTPUTS = ("moment", "shear", "reaction")


class BeamLoad(NamedTuple):
    action: str
    size: str  # the name of a force, or of a force per length
    is_point: bool
    over: str | None  # the list whose items each are such a load; None: over the whole beam
    places: tuple[str, ...]  # the fields that give its position, or its two ends


class Line(NamedTuple):
    """The forces under one combination of the actions."""

    fields: dict[str, str]  # for each of `OUTPUTS` that is wanted, the name that takes it
    factors: dict[str, tuple[Expression, ...]]  # for each action: one, or one for each variant
    has_points: bool


class Combination(NamedTuple):
    line: Line
    variant: str  # empty where all variants share it
    factors: dict[str, Expression]


class Mark(NamedTuple):
    """A stretch that the sketch of the system shows. No force depends on it."""

    title: Text
    start: Expression
    end: Expression
    applies: Expression | None
    above: Expression | None  # else it lies below the beam


class BeamRule(NamedTuple):
    spans: str
    cantilevers: tuple[Expression, ...]  # left and right, or none
    position: str
    loads: tuple[BeamLoad, ...]
    spanwise: str | None  # the action that is present or absent span by span
    variants: tuple[str, ...]
    lines: tuple[Line, ...]
    # only for the calculation document
    action_titles: dict[str, Text]
    marks: tuple[Mark, ...]
    envelope: dict[str, tuple[str, ...]]  # for the moment or the shear, fields that may bound it

    def combinations(self) -> Iterator[Combination]:
        for line in self.lines:
            varies = any(len(some) > 1 for some in line.factors.values())
            for index, variant in enumerate(self.variants if varies else [""]):
                factors = {action: some[index % len(some)] for action, some in line.factors.items()}
                yield Combination(line, variant, factors)

    def expressions(self) -> Iterator[Expression]:
        yield from self.cantilevers
        yield from (f for line in self.lines for some in line.factors.values() for f in some)

    def names(self) -> list[str]:
        of_loads = (n for load in self.loads for n in (load.over, load.size, *load.places) if n)
        return [self.spans, *of_loads, *(n for part in self.expressions() for n in part.names)]

    @property
    def outputs(self) -> list[str]:
        return [self.position, *(name for line in self.lines for name in line.fields.values())]


def written_sum(factors: Mapping[str, str]) -> str:
    """Each action times its factor."""
    bracketed = {a: f"({f})" if {*f} & {*" +-"} else f for a, f in factors.items()}
    return " + ".join(f"{factor} * {action}" for action, factor in bracketed.items())


def read_beam(entry: Mapping[str, Any]) -> BeamRule:
    loads = tuple(map(_load, entry["loads"]))
    actions = list(dict.fromkeys(load.action for load in loads))
    variants, spanwise = tuple(entry.get("variants", [""])), entry.get("spanwise")
    lines = tuple(_line(line, len(variants)) for line in entry["lines"])
    titles = {action: Text(**title) for action, title in entry.get("actions", {}).items()}
    combined = (name for line in lines for name in line.factors)
    for action in filter(None, (spanwise, *combined, *titles)):
        if action not in actions:
            raise Invalid(f"No load is of the action {quoted(action)}.{one_of(action, actions).en}")
    ends = entry.get("cantilevers", ())
    cantilevers = tuple(parse(end, place_of(ends, index)) for index, end in enumerate(ends))
    return BeamRule(
        entry["spans"],
        cantilevers,
        entry["position"],
        loads,
        spanwise,
        variants,
        lines,
        titles,
        tuple(map(_mark, entry.get("marks", ()))),
        {key: tuple(names) for key, names in entry.get("envelope", {}).items()},
    )


def _mark(entry: Mapping[str, Any]) -> Mark:
    parts = {key: parse(entry[key], place_of(entry, key)) for key in entry if key != "title"}
    title = Text(**entry["title"])
    return Mark(title, parts["from"], parts["to"], parts.get("applies"), parts.get("above"))


def _load(entry: Mapping[str, Any]) -> BeamLoad:
    keys = entry.keys() - {"action"}
    if keys not in ({"line"}, {"line", "over", "from", "to"}, {"force", "over", "at"}):
        raise Invalid(
            "A load has 'line' alone, or 'over', 'line', 'from' and 'to', or 'over', 'force' and "
            "'at'."
        )
    places = tuple(entry[key] for key in ("at", "from", "to") if key in entry)
    size = entry.get("force") or entry["line"]
    return BeamLoad(entry["action"], size, "force" in entry, entry.get("over"), places)


def _line(entry: Mapping[str, Any], variants: int) -> Line:
    factors = {
        action: tuple(parse(part, place_of(entry["factors"], action)) for part in as_list(written))
        for action, written in entry["factors"].items()
    }
    if any(len(some) not in (1, variants) for some in factors.values()):
        raise Invalid("An action has one factor, or one for each of the 'variants'.")
    fields = {key: entry[key] for key in OUTPUTS if key in entry}
    return Line(fields, factors, entry.get("point_loads", True))
