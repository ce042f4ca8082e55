"""The extreme forces and reactions of a beam, each with the arrangement that gives it."""

from collections.abc import Iterator

from nachweis.evaluation.step import Step
from nachweis.mathematics.nodes import Node, symbol, unit_text
from nachweis.report import model
from nachweis.report.beam_workings import part_title
from nachweis.report.drawing import figure_number
from nachweis.report.model import Block, Cell, math, styled
from nachweis.results.force_lines import Diagram, Extreme, diagram_of
from nachweis.rulebook.rule import Rule
from nachweis.statics.beam import Beam
from nachweis.text import Language, Text

_SIGNS = {"max": 1, "min": -1}
_PART, _SUPPORT = Text("Part", "Teil"), Text("Support", "Auflager")
_ARRANGEMENT = Text("Arrangement", "Laststellung")


def force_tables(step: Step, beam: Beam, lang: Language) -> Iterator[Block]:
    """Of the rule's first line."""
    assert step.rule.beam
    fields = step.rule.beam.lines[0].fields
    position = step.frame.edition.rules[step.rule.beam.position]
    for key, name in fields.items():
        diagram = diagram_of(step, [name], fields.get("shear") if key == "moment" else None)
        assert diagram
        if key == "reaction":
            yield model.heading(Text("Reactions", "Auflagerkräfte").get(lang), 3)
            places = {str(n): (x, x) for n, x in enumerate(beam.supports.tolist(), 1)}
            yield _table(_SUPPORT, places, diagram, None, lang)
        else:
            yield model.heading(diagram.field.title.get(lang), 3)
            parts = {part_title(beam, n).get(lang): ends for n, ends in beam.parts.items()}
            yield _table(_PART, parts, diagram, position, lang)


def _table(
    what: Text,
    places: dict[str, tuple[float, float]],
    diagram: Diagram,
    position: Rule | None,
    lang: Language,
) -> Block:
    field = diagram.field

    def cells(extreme: Extreme) -> Iterator[Cell]:
        yield styled("strong", figure_number(extreme.value, field.unit, lang, digits=4))
        if position:
            yield figure_number(extreme.position, position.unit, lang, digits=4)
        yield extreme.label.replace("+", "+\u200b")  # where a long one may break

    head: list[Cell] = [what.get(lang)]
    for word in _SIGNS:
        value = math(Node("function", word), symbol(field.name))
        head.append([value, f" [{unit_text(field.unit)}]"])
        if position:
            head.append(f"{Text('at', 'bei').get(lang)} [{unit_text(position.unit)}]")
        head.append(_ARRANGEMENT.get(lang))
    rows = (
        [name, *(c for sign in _SIGNS.values() for c in cells(diagram.extreme(sign, *ends)))]
        for name, ends in places.items()
    )
    return model.table(head, rows, [0, *([0, 0, 1] if position else [0, 1]) * len(_SIGNS)])
