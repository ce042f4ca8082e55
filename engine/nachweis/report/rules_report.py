"""A whole edition without a case, in the order of its clauses, for proofreading."""

from collections.abc import Iterator

from nachweis.cases.description import describe_input
from nachweis.expressions.syntax import Expression
from nachweis.expressions.types import Simple
from nachweis.mathematics.formulas import Setter, keyword
from nachweis.mathematics.nodes import Node, row, sign, symbol, unit_text, word
from nachweis.mathematics.terms import TermReader
from nachweis.phrases.inputs import accepted_values, default_of
from nachweis.phrases.numbers import local_date
from nachweis.phrases.words import BY_NAME, KINDS
from nachweis.report import model
from nachweis.report.beam_workings import beam_declaration
from nachweis.report.document import Report
from nachweis.report.front_page import caution
from nachweis.report.lookups import table_blocks
from nachweis.report.model import Block, math, paragraph, styled
from nachweis.report.workings import (
    COMBINED,
    EMPIRICAL,
    choice_lines,
    quiet,
    solve_line,
    stretch_of,
)
from nachweis.rulebook.edition import Edition
from nachweis.rulebook.rule import Cases, Reuse, Rule, Table
from nachweis.rulebook.validity import written_date
from nachweis.text import Language, Text

RULE_KINDS = {
    "input": Text("input", "Eingabe"),
    "check": Text("check", "Nachweis"),
    "duty": Text("duty", "Pflicht"),
    "figure": Text("figure", "Bild"),
}
_ACROSS = {
    "max": Text("Unless one is at hand, the greatest of", "Ist keine gewählt, der Größtwert über"),
    "min": Text("Unless one is at hand, the least of", "Ist keine gewählt, der Kleinstwert über"),
    "all": Text("It must hold in each of", "Gilt einzeln für alle"),
    "None": Text("Always taken over all", "Stets bestimmt über alle"),
}
_GROUPS = Text("One item for each label in the list", "Ein Eintrag je Bezeichnung in der Liste")
_NUMBERED = Text("The items are numbered from 1 by", "Die Einträge zählt ab 1")
_LABEL = Text("a name or a number", "ein Name oder eine Nummer")
_PROVIDED = Text("it may be left out if", "darf fehlen, wenn")
_OFFERED = Text("forms offer it if", "Formulare bieten es an, wenn")
_COUNTS = Text("a subcase counts only if", "ein Teilfall zählt nur, wenn")
_CAUTIOUS = Text(
    "A check that fails only while this holds is open",
    "Ein Nachweis, der nur hierdurch scheitert, ist offen",
)
_CONSISTENCY = Text("consistency rule", "Stimmigkeitsregel")


def rules_report(edition: Edition, lang: Language) -> Report:
    title = Text("Rules of {}", "Regeln zu {}").get(lang).format(edition.header.document)
    blocks = list(_blocks(edition, lang))
    return Report(
        title, edition.header.id, {edition.header.id: edition.content_hash}, blocks, lang, 0
    )


def _blocks(edition: Edition, lang: Language) -> Iterator[Block]:
    header = edition.header
    dates = (header.issued, header.valid_from, header.valid_until)
    issued, start, end = (local_date(written_date(day) or "?", lang) for day in dates)
    facts = {
        Text("Title", "Titel"): header.title.get(lang),
        Text("Edition", "Ausgabe"): header.edition,
        Text("Issued", "Ausgestellt"): issued,
        Text("Valid", "Geltung"): f"{start} – {end}",
        Text("Requires", "Setzt voraus"): ", ".join(name for name, _ in header.requires),
        Text("Cites", "Verweist auf"): ", ".join(header.cites),
    }
    yield model.table(
        [], ([label.get(lang), text] for label, text in facts.items() if text), [0, 1]
    )
    yield paragraph(caution(header).get(lang), boxed=True)
    for ref, clause in edition.clauses.items():
        yield model.heading(
            f"{model.clause(ref, lang)}  {clause.title.get(lang) if clause.title else ''}".strip(),
            3,
        )
        if clause.status and clause.reason:
            yield paragraph(quiet(KINDS[clause.status], lang), clause.reason.get(lang))
        rules = [rule for rule in edition.rules.values() if ref in rule.clauses]
        yield from (rule_block(rule, edition, lang) for rule in rules if rule.clause == ref)
        if others := [rule.name for rule in rules if rule.clause != ref]:
            links = (part for name in others for part in (", ", model.link(f"rule-{name}", name)))
            yield paragraph(quiet(Text("see", "siehe"), lang, " "), *list(links)[1:])


def rule_block(rule: Rule, edition: Edition, lang: Language) -> Block:
    marks = [RULE_KINDS[rule.kind].get(lang)] if rule.kind in RULE_KINDS else []
    marks = [_CONSISTENCY.get(lang)] if rule.consistency else marks
    marks += [KINDS["scope"].get(lang)] if rule.scope else list(rule.topics)
    marks += [unit_text(rule.unit)] * bool(unit_text(rule.unit))
    title = [styled("strong", rule.title.get(lang)), " ", styled("code", rule.name)]
    title += [styled("quiet", f" ({', '.join(marks)})")] * bool(marks)
    body = list(_RuleSetter(rule, edition, lang).blocks())
    return model.step(
        f"rule-{rule.name}", "", title, model.clause("; ".join(rule.clauses), lang), body
    )


class _RuleSetter:
    def __init__(self, rule: Rule, edition: Edition, lang: Language) -> None:
        self._rule, self._edition, self._lang = rule, edition, lang
        self._inner = edition.body_edition(rule)

    def _set(self, expression: Expression, edition: Edition) -> Node:
        return Setter(self._lang).node(TermReader(edition).written(expression.tree))

    def blocks(self) -> Iterator[Block]:
        rule, lang = self._rule, self._lang
        texts = (rule.description, rule.duty, BY_NAME if rule.by_name else None, rule.remedy)
        yield from (paragraph(text.get(lang)) for text in texts if text)
        yield from [paragraph(rule.reference)] if rule.reference else []
        if rule.kind == "input":
            entry = describe_input(rule, self._edition, lang)
            entry["limits"] = []
            is_label = rule.type is Simple.LABEL
            accepted = _LABEL.get(lang) if is_label else accepted_values(entry, lang)
            facts = [accepted, default_of(entry, lang) if rule.default else ""]
            yield paragraph(math(symbol(rule.name)), ": " + "; ".join(filter(None, facts)))
        if rule.applies:
            applies = math(self._set(rule.applies, self._edition))
            yield paragraph(quiet(Text("applies if", "gilt, wenn"), lang), applies)
        if rule.derivable:
            derivable = math(self._set(rule.derivable, self._edition))
            yield paragraph(quiet(Text("derivable if", "ableitbar, wenn"), lang), derivable)
        yield from self._without_a_value()
        yield from self._groups()
        yield from self._reuse(rule.reuse) if rule.reuse else ()
        yield from self._body()
        yield from [paragraph(quiet(EMPIRICAL, lang, ""))] if rule.empirical else []
        if rule.cautious:
            yield paragraph(quiet(_CAUTIOUS, lang), rule.cautious.get(lang))
        if rule.reason:
            source = f" [{rule.source}]" if rule.source else ""
            yield paragraph(
                quiet(KINDS.get(rule.basis, KINDS["remark"]), lang), rule.reason.get(lang) + source
            )

    def _without_a_value(self) -> Iterator[Block]:
        rule, edition, lang = self._rule, self._edition, self._lang
        if rule.provided:
            yield paragraph(quiet(_PROVIDED, lang), math(self._set(rule.provided, edition)))
        if rule.offered:
            yield paragraph(quiet(_OFFERED, lang), math(self._set(rule.offered, edition)))
        if rule.counts_if:
            yield paragraph(quiet(_COUNTS, lang), math(self._set(rule.counts_if, edition)))
        if rule.best:
            yield from choice_lines(rule.best, lambda part: self._set(part, edition), edition, lang)
        if rule.beam:
            yield from beam_declaration(rule.beam, edition, lang)

    def _groups(self) -> Iterator[Block]:
        rule = self._rule
        names = {_GROUPS: rule.groups_of, _NUMBERED: rule.numbered_by}
        if rule.across:
            names[_ACROSS[str(rule.across.worst)]] = rule.across.groups
        for words, name in names.items():
            if name:
                yield paragraph(quiet(words, self._lang), styled("code", name))

    def _reuse(self, reuse: Reuse) -> Iterator[Block]:
        lang = self._lang
        if reuse.document:
            yield paragraph(quiet(Text("in", "in"), lang, " "), self._inner.header.id)
        bound = (
            math(symbol(name), sign("="), self._set(expression, self._edition))
            for name, expression in reuse.bindings.items()
        )
        if listed := [part for binding in bound for part in (";  ", binding)][1:]:
            yield paragraph(quiet(Text("with", "mit"), lang, " "), *listed)
        if reuse.over:
            over = [
                styled("quiet", COMBINED[str(reuse.combine)].get(lang).format(reuse.over) + ": ")
            ]
            if along := reuse.interpolate:
                over.append(
                    math(symbol(along.along), sign("="), self._set(along.at, self._edition))
                )
            yield paragraph(*over, *stretch_of(reuse, TermReader(self._edition), lang))

    def _body(self) -> Iterator[Block]:
        rule, body, lang = self._rule, self._rule.body, self._lang
        name = [symbol(rule.name), sign("=")] if rule.type is not Simple.BOOLEAN else []
        origin = KINDS["derived" if rule.derived else "default"]
        label = [quiet(origin, lang)] if rule.kind == "input" else []
        if isinstance(body, Table):
            yield from table_blocks(rule, body, self._inner, lang)
        elif isinstance(body, Cases):
            yield paragraph(math(*name, Node("stack", parts=tuple(self._cases(body)))))
            yield from (
                paragraph(styled("quiet", f"{_UNDEFINED.get(lang)}: "), c.then.get(lang))
                for c in body
                if isinstance(c.then, Text)
            )
        elif body and rule.reuse and rule.reuse.solve:
            yield solve_line(rule.reuse, TermReader(self._inner), body, lang)
        elif body:
            yield paragraph(*label, math(*name, self._set(body, self._inner)))

    def _cases(self, cases: Cases) -> Iterator[Node]:
        lang = self._lang
        for when, then in cases:
            value = (
                word(_UNDEFINED.get(lang))
                if isinstance(then, Text)
                else self._set(then, self._inner)
            )
            if when:
                yield row(value, keyword(Text("if", "wenn"), lang), self._set(when, self._inner))
            else:
                yield row(value, keyword(Text("otherwise", "sonst"), lang))


_UNDEFINED = Text("undefined", "nicht definiert")
