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
from nachweis.rulebook.edition import Edition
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
_LOAD_COLUMNS = Text("Action|Load|For each item of|Place", "Einwirkung|Last|Je Eintrag von|Lage")
_MARK = Text("in the sketch: ", "in der Skizze: ")
_IF, _ABOVE = Text(", if ", ", wenn "), Text(", on top if ", ", oben, wenn ")
_OUTPUTS = {
    "moment": Text("moment", "Moment"),
    "shear": Text("shear", "Querkraft"),
    "reaction": Text("reaction", "Auflagerkraft"),
}
_MOST_LABELS = 16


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
        kinds = "" if value else f" ({'; '.join(_OUTPUTS[key].get(lang) for key in line.fields)})"
        rows.append([[names, kinds], variant or "–", [math(joined(sides, sign("="))), *remark]])
    return model.table(_COLUMNS.get(lang).split("|"), rows, [0, 0, 1])


def _sum(
    factors: Mapping[str, Expression], term_of: Callable[[Expression], Term], lang: Language
) -> Node:
    products = (Term("*", (term_of(f), Term("name", text=action))) for action, f in factors.items())
    return Setter(lang, lambda term: shown_value(term, lang)).node(Term("sum", tuple(products)))


def beam_declaration(beam: BeamRule, edition: Edition, lang: Language) -> Iterator[Block]:
    """Without a case, for proofreading."""
    terms = TermReader(edition)

    def formulas(*parts: Expression) -> model.Inline:
        return math(joined([Setter(lang).node(terms.written(p.tree)) for p in parts], sign(";")))

    def names(*some: str) -> Cell:
        return math(joined(list(map(symbol, some)), sign(";"))) if some else "–"

    facts: dict[Text, Cell] = {
        Text(
            "Statics of a beam with the spans", "Statik eines Trägers mit den Feldern"
        ): beam.spans,
        Text("Cantilevers", "Kragarme"): formulas(*beam.cantilevers) if beam.cantilevers else "–",
        Text("Position", "Lage"): names(beam.position),
        Text("Set span by span", "Feldweise angesetzt"): beam.spanwise or "–",
    }
    if bounds := [name for some in beam.envelope.values() for name in some]:
        facts[Text("Drawn as an envelope", "Als Umhüllende gezeichnet")] = names(*bounds)
    yield model.table([], ([what.get(lang), cell] for what, cell in facts.items()), [0, 1])
    titles = {action: f" {title.get(lang)}" for action, title in beam.action_titles.items()}
    loads: Iterator[list[Cell]] = (
        [[math(symbol(action)), titles.get(action, "")], names(size), over or "–", names(*places)]
        for action, size, _, over, places in beam.loads
    )
    yield model.table(_LOAD_COLUMNS.get(lang).split("|"), loads, [0, 0, 0, 1])
    yield combination_table(beam, terms, lang, None)
    for title, start, end, applies, above in beam.marks:
        parts = [styled("quiet", _MARK.get(lang)), f"{title.get(lang)} ", formulas(start, end)]
        for words, condition in ((_IF, applies), (_ABOVE, above)):
            parts += [styled("quiet", words.get(lang)), formulas(condition)] if condition else []
        yield paragraph(*parts)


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
