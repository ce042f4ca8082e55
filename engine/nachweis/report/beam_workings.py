"""The step of a list that the statics give: how the actions are combined and arranged."""

from collections.abc import Callable, Iterator, Mapping

from nachweis.evaluation.step import Step
from nachweis.expressions.syntax import Expression
from nachweis.mathematics.calculator import shown_value
from nachweis.mathematics.formulas import Setter
from nachweis.mathematics.nodes import Node, joined, sign, symbol
from nachweis.mathematics.terms import Linker, Term, TermReader
from nachweis.report import model
from nachweis.report.model import Block, Cell, math, paragraph, styled
from nachweis.results.beam_system import labels_in, solved_system
from nachweis.rulebook.beam import BeamRule
from nachweis.statics.beam import Beam
from nachweis.text import Language, Text

_COLUMNS = Text("Forces|Variant|Combination", "Schnittgrößen|Variante|Kombination")
_NO_POINTS = Text(" (without point loads)", " (ohne Einzellasten)")
_SPANWISE = Text(
    "{action} is set span by span. The name of an arrangement gives {variant}the parts that "
    "carry {action}: ",
    "{action} wird feldweise angesetzt. Der Name einer Laststellung nennt {variant}die Teile, auf "
    "denen {action} steht: ",
)
_VARIANT = Text("its variant, and then ", "ihre Variante und dann ")
_MOST_LABELS = 32


def part_title(beam: Beam, number: int) -> Text:
    if number == 0:
        return Text("left cantilever", "Kragarm links")
    if number == len(beam.supports):
        return Text("right cantilever", "Kragarm rechts")
    return Text(f"span {number}", f"Feld {number}")


def combination_table(
    beam: BeamRule, terms: TermReader, lang: Language, value: Callable[[Expression], Term] | None
) -> Block:
    """`value` gives that of a factor, where there is a case."""
    rows: list[list[Cell]] = []
    for line, variant, factors in beam.combinations():
        sides = [_sum(factors, lambda factor: terms.written(factor.tree), lang)]
        if value and any(factor.names for factor in factors.values()):
            sides.append(_sum(factors, value, lang))
        names = math(joined([symbol(name) for name in line.fields.values()], sign(";")))
        remark = [] if line.has_points else [styled("quiet", _NO_POINTS.get(lang))]
        rows.append([names, variant or "–", [math(joined(sides, sign("="))), *remark]])
    return model.table(_COLUMNS.get(lang).split("|"), rows, [0, 0, 1])


def _sum(
    factors: Mapping[str, Expression], term_of: Callable[[Expression], Term], lang: Language
) -> Node:
    products = (Term("*", (term_of(f), Term("name", text=action))) for action, f in factors.items())
    return Setter(lang, lambda term: shown_value(term, lang)).node(Term("sum", tuple(products)))


def beam_workings(step: Step, link: Linker, lang: Language) -> Iterator[Block]:
    beam, system = step.rule.beam, solved_system(step)
    if not (beam and system):
        return

    def value(factor: Expression) -> Term:
        used, number = step.uses.get(factor.text), float(step.run(factor).data[0])
        return Term("value", value=number, link=link(used) if used else None)

    yield combination_table(beam, TermReader(step.frame.edition, step, link), lang, value)
    if beam.spanwise:
        variant = _VARIANT.get(lang) * any(beam.variants)
        parts = (
            f"{beam.spanwise}{n} = {part_title(system.beam, n).get(lang)}"
            for n in system.beam.parts
        )
        opening = _SPANWISE.get(lang).format(action=beam.spanwise, variant=variant)
        yield paragraph(f"{opening}{', '.join(parts)}.")
    if len(labels := labels_in(step)) > 1:
        count = Text(f"{len(labels)} arrangements: ", f"{len(labels)} Laststellungen: ")
        listed = ", ".join(labels[:_MOST_LABELS]) + ", …" * (len(labels) > _MOST_LABELS)
        yield paragraph(styled("quiet", count.get(lang)), listed)
