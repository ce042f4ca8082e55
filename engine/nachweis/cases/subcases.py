"""A case with lists that override its inputs is one subcase for each pairing of their items."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product

from nachweis.cases.request import Item, Request
from nachweis.errors import Faults, InputError, Invalid
from nachweis.expressions.column import Gap
from nachweis.text import Text, one_of, quoted

Choice = str | Iterable[str] | Mapping[str, object]  # names of items, or an item for each list


def subcases_of(request: Request) -> list[Request]:
    """Each is a complete request, and `only_in` names its items. Without lists, the case itself."""
    if not request.overriding:
        return [request]
    chosen = (
        [item for item in items if request.only_in.get(name, item.name) == item.name]
        for name, items in request.overriding.items()
    )
    pairings = (dict(zip(request.overriding, items, strict=True)) for items in product(*chosen))
    return [_subcase(request, pairing) for pairing in pairings]


def _subcase(request: Request, items: dict[str, Item]) -> Request:
    rules = request.edition.rules
    # An item that lacks a field of its own never takes the case's value.
    absent = {
        field: rules[field].without_value(Gap("missing", f"{name}.{field}"))
        for name in items
        for field in rules[name].fields
    }
    given, justified = request.given | absent, dict(request.justified)
    replaced = absent.keys() | {key for item in items.values() for key in item.given}
    typed = {name: raw for name, raw in request.typed.items() if name not in replaced}
    bare = {name: rows for name, rows in request.bare.items() if name not in replaced}
    for name, item in items.items():
        given, typed, bare = given | item.given, typed | item.typed, bare | item.bare
        for key in request.set_by(name) if request.justified else ():
            if reason := request.justified.get(f"{name}.{key}") or request.justified.get(name):
                justified[key] = reason
    return request._replace(
        given=given,
        typed=typed,
        bare=bare,
        justified=justified,
        overriding={},
        only_in={name: item.name for name, item in items.items()},
        whole=request._replace(only_in={}),
    )


def narrowed(request: Request, choice: Choice | None) -> Request:
    """To the subcases with these items. Where that names one of each list, it is that subcase."""
    if not choice:
        return request
    faults, only_in = Faults(InputError), dict[str, str]()
    for wanted_list, wanted in _pairs(request, choice):
        with faults.at(None, wanted_list):
            name, item = _found(request, wanted_list, wanted)
            if only_in.setdefault(name, item) != item:
                raise Invalid(
                    Text(f"Choose one item of {name}.", f"Wählen Sie einen Eintrag von {name}.")
                )
    faults.raise_if_any()
    request = request._replace(only_in={n: only_in[n] for n in request.overriding if n in only_in})
    return subcases_of(request)[0] if len(only_in) == len(request.overriding) else request


def _pairs(request: Request, choice: Choice) -> Iterator[tuple[str | None, str]]:
    if isinstance(choice, Mapping):
        yield from ((str(name), str(item)) for name, item in choice.items())
        return
    for text in [choice] if isinstance(choice, str) else map(str, choice):
        name, _, item = (part.strip() for part in text.partition("="))
        yield (name, item) if item and name in request.overriding else (None, text.strip())


def _found(request: Request, wanted_list: str | None, wanted: str) -> tuple[str, str]:
    items = [
        (name, item.name)
        for name, items in request.overriding.items()
        for item in items
        if wanted_list in (None, name)
    ]
    found = [pair for pair in items if pair[1] == wanted]
    if len(found) > 1:
        forms = ", ".join(f"{name}={item}" for name, item in found)
        raise Invalid(
            Text(
                f"Several lists have such an item. Write one of: {forms}.",
                f"Mehrere Listen haben einen solchen Eintrag. Möglich sind: {forms}.",
            )
        )
    if not found:
        unknown = Text(
            f"The case has no item {quoted(wanted)}.",
            f"Der Fall hat keinen Eintrag {quoted(wanted)}.",
        )
        raise Invalid(unknown.then(one_of(wanted, [i for _, i in items])) if items else unknown)
    return found[0]
