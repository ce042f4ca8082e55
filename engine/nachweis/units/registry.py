"""The closed list of units, read from units.yaml."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from nachweis.errors import Faults, Invalid, RuleError
from nachweis.files.yaml_reader import read_yaml
from nachweis.text import Text, quoted, spelling_hint


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0
    mass: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(a + b * power, 9) for a, b in zip(self, other, strict=True)))

    def __str__(self) -> str:
        symbols = ("N", "mm", "s", "K", "rad", "kg")
        powers = zip(symbols, self, strict=True)
        return " ".join(s if p == 1 else f"{s}^{p:g}" for s, p in powers if p) or "a pure number"


class Unit(NamedTuple):
    symbol: str
    size: float
    dimension: Dimension
    kind: Text


def _folded(spelling: str) -> str:
    plain = unicodedata.normalize("NFKC", spelling.replace("º", "°"))
    return re.sub(r"[\s^*·⋅]|(?<=[a-z])[-.](?=[a-z])", "", plain.casefold())


def _compounds(simple: dict[str, Unit]) -> Iterator[Unit]:
    """Each force with each length, as a moment, a load along a line and so on."""

    def like(symbol: str) -> list[Unit]:
        kind = simple[symbol].kind
        return [unit._replace(symbol=s) for s, unit in simple.items() if unit.kind == kind]

    for force, length in product(like("N"), like("mm")):
        f, s = force.symbol, length.symbol
        for model, symbol, size in (
            ("Nmm", f"{f}-{s}", force.size * length.size),
            ("N/mm", f"{f}/{s}", force.size / length.size),
            ("N/mm2", f"{f}/{s}2", force.size / length.size**2),
            *(
                ("Nmm/mm", f"{f}-{s}/{per.symbol}", force.size * length.size / per.size)
                for per in like("mm")
                if per.symbol in (s, "m", "ft")
            ),
        ):
            yield simple[model]._replace(symbol=symbol, size=size)


def _read() -> tuple[dict[str, Unit], dict[str, Unit], dict[str, Unit]]:
    faults = Faults(RuleError)
    data = read_yaml(Path(__file__).with_name("units.yaml"), faults)
    if data is None:
        raise faults.error()
    units = {}
    for kind in data["kinds"].values():
        dimension = Dimension(**{base: int(power) for base, power in kind["dimension"].items()})
        for symbol, size in kind["units"].items():
            units[symbol] = Unit(symbol, float(size), dimension, Text(**kind["title"]))
    read = dict(units)
    for name, sizes in data["foreign"].items():
        model = units[next(iter(data["kinds"][name]["units"]))]
        read |= {s: model._replace(symbol=s, size=float(size)) for s, size in sizes.items()}
    read |= {spelling: read[symbol] for spelling, symbol in data["spellings"].items()}
    compounds = {_folded(unit.symbol): unit for unit in _compounds(read)}
    return (
        units,
        compounds | {_folded(spelling): unit for spelling, unit in read.items()},
        {name: units[symbol] for name, symbol in data["constants"].items()},
    )


UNITS, _SPELLINGS, FORMULA_UNITS = _read()
ONE = UNITS["-"]


def known_unit(spelling: str) -> Unit | None:
    return UNITS.get(spelling) or _SPELLINGS.get(_folded(spelling))


def find_unit(spelling: str, like: Unit | None = None) -> Unit:
    """The unit so spelled; with `like`, it must be of the same kind."""
    unit = known_unit(spelling)
    if unit and (like is None or unit.kind == like.kind):
        return unit
    fitting = [symbol for symbol, other in UNITS.items() if like is None or other.kind == like.kind]
    shown, listed = quoted(spelling), ", ".join(fitting)
    message = Text(f"Unknown unit {shown}.", f"Unbekannte Einheit {shown}.")
    if unit:
        message = Text(f"{shown} measures {unit.kind.en}.", f"{shown} steht für {unit.kind.de}.")
    if like:
        message = message.then(
            Text(f" Expected {like.kind.en} ({listed}).", f" Erwartet: {like.kind.de} ({listed}).")
        )
    raise Invalid(message if unit else message.then(spelling_hint(spelling, fitting)))


def usual_unit(dimension: Dimension) -> Unit:
    """The unit in which to show a term that declares none."""
    for unit in UNITS.values():
        if unit.dimension == dimension:
            return unit
    return Unit(str(dimension), 1.0, dimension, ONE.kind)
