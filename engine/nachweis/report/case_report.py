"""The calculation document of one case."""

from collections.abc import Iterator
from typing import Any

from nachweis.evaluation.step import Step, steps_below
from nachweis.mathematics.formulas import Setter
from nachweis.mathematics.terms import TermReader
from nachweis.report import model
from nachweis.report.calculation import Calculation, Entry, is_input
from nachweis.report.document import Report
from nachweis.report.drawing import drawable, figure_svg
from nachweis.report.force_sections import ForceSections
from nachweis.report.front_page import front_page
from nachweis.report.input_tables import input_tables
from nachweis.report.model import Block, Cell, heading, math, paragraph, styled
from nachweis.report.notes import note_blocks
from nachweis.results.figures import curves_of
from nachweis.results.recording import edition_hashes
from nachweis.results.result import Result
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text

_HOW_TO_READ = Text(
    "Each line can be typed into a calculator as it stands, with angles in degrees. Where the "
    "units of a formula do not fit together, its numbers are in N and mm. They have as many digits "
    "as the result needs; the program itself does not round.",
    "Jede Zeile lässt sich so, wie sie dasteht, in den Taschenrechner eingeben, Winkel in Grad. "
    "Wo die Einheiten einer Formel nicht zusammenpassen, stehen ihre Werte in N und mm. Sie haben "
    "so viele Stellen, wie das Ergebnis braucht; das Programm selbst rundet nicht.",
)
# Steps get letters, so that none is taken for a clause. N and S are for side calculations.
_LETTERS = "ABCDEFGHJKLMPQRTUVWXYZ"
_CHECKS_ON_ONE_PAGE = 22
_NOT_DRAWN = Text(
    "The figure cannot be drawn, as its values are open or off its scale.",
    "Das Bild entfällt, weil seine Werte offen sind oder außerhalb der Skala liegen.",
)

_ANY_ITEM = Text("an item of the list {} counts", "ein Eintrag der Liste {} zählt")


class CaseReport:
    def __init__(self, result: Result, lang: Language) -> None:
        self._result, self._lang = result, lang
        self._edition = result.request.edition
        self._data: dict[str, Any] = result.to_dict(lang, trace=False)
        self._calculation = Calculation(result.frame, lang)
        self._forces = ForceSections({result.frame: {}}, self._calculation, lang)
        self._sections: list[tuple[str, str | None, list[Entry]]] = []
        groups: dict[str | None, list[Step]] = {t: [] for t in (None, *self._edition.header.topics)}
        self._told = [step for step in result.steps.values() if not step.is_silent]
        for step in self._told:
            if step.rule.kind == "check" and step.status != "not_applicable":
                groups[None if step.rule.scope else self._topic_of(step.rule)].append(step)
        for topic, steps in groups.items():
            if steps:
                round_, index = divmod(len(self._sections), len(_LETTERS))
                number = _LETTERS[index] * (round_ + 1)
                self._sections.append((number, topic, self._calculation.add_section(steps, number)))

    def _topic_of(self, rule: Rule) -> str | None:
        return next((topic for topic in rule.topics if topic in self._data["topics"]), None)

    def report(self) -> Report:
        title = Text("Calculation", "Statischer Nachweis").get(self._lang)
        subject = self._data["title"] or self._edition.header.id
        hashes = edition_hashes(self._edition, steps_below(self._result.steps.values()))
        return Report(
            title,
            subject,
            hashes,
            model.with_contents(list(self._blocks(hashes))),
            self._lang,
            self._result.exit_status,
            self._data,
        )

    def steps(self) -> Iterator[Block]:
        """The inputs and the calculation alone, without figures."""
        yield from self._inputs()
        yield from map(self._calculation.block, self._forces.entries)
        yield from (self._calculation.block(e) for _, _, entries in self._sections for e in entries)
        yield from self._calculation.annex()

    def anchors(self) -> dict[str, str | None]:
        """Of each value and check of the case itself."""
        steps = self._result.frame.evaluate(self._data["values"]) | self._result.steps
        return {name: self._calculation.anchor_of(step) for name, step in steps.items()}

    def _blocks(self, hashes: dict[str, str]) -> Iterator[Block]:
        lang = self._lang
        yield from front_page(
            self._data, self._edition.header, self._result.validity, self._step_link, lang
        )
        checks = sum(e.step.rule.is_verification for _, _, some in self._sections for e in some)
        yield model.contents(Text("Contents", "Inhalt").get(lang), checks <= _CHECKS_ON_ONE_PAGE)
        yield heading(Text("1  Inputs", "1  Eingaben").get(lang))
        yield from self._inputs()
        yield heading(Text("2  Calculation", "2  Berechnung").get(lang))
        yield paragraph(styled("quiet", _HOW_TO_READ.get(lang)))
        yield from self._forces.blocks()
        figures = [r for r in self._edition.rules.values() if r.figure and self._topic_of(r)]
        for number, topic, entries in self._sections:
            title = (
                self._edition.header.topics[topic].title
                if topic
                else Text("Scope", "Anwendungsbereich")
            )
            yield heading(f"{number}  {title.get(lang)}", 2)
            yield from map(self._calculation.block, entries)
            yield from (
                b for rule in figures if self._topic_of(rule) == topic for b in self._figure(rule)
            )
        yield from self._not_applicable()
        yield heading(Text("3  Duties", "3  Pflichten").get(lang))
        yield self._duties()
        yield heading(Text("4  Notes", "4  Hinweise").get(lang))
        yield from note_blocks(self._data["notes"], self._subject, lang)
        yield model.table([], ([name, styled("code", h)] for name, h in hashes.items()), [0, 1])
        if annex := list(self._calculation.annex()):
            yield heading(Text("Annex: side calculations", "Anhang: Nebenrechnungen").get(lang))
            yield from annex

    def _step_link(self, name: str) -> Cell:
        step = self._result.steps[name]
        return model.link(self._calculation.anchor_of(step) or "", self._calculation.label_of(step))

    def _inputs(self) -> Iterator[Block]:
        used = self._result.frame.evaluate(self._data["values"])
        return input_tables([step for step in used.values() if is_input(step)], self._lang)

    def _subject(self, edition: str, name: str) -> list[model.Inline]:
        if entry := self._calculation.first_entry(edition, name):
            title = entry.step.rule.title.get(self._lang)
            return [model.link(entry.anchor, entry.label), f" {title}"]
        rule = self._edition.rules.get(name) if edition in ("", self._edition.header.id) else None
        return [f"{rule.title.get(self._lang)} ({name})" if rule else name]

    def _figure(self, rule: Rule) -> Iterator[Block]:
        assert rule.figure
        lang, curves = self._lang, curves_of(rule, rule.figure, self._result.frame)
        title = f"{rule.title.get(lang)} ({rule.clause})"
        if drawn := drawable(rule.figure, curves or []):
            caption = rule.description.get(lang) if rule.description else ""
            yield model.figure(figure_svg(rule.figure, drawn, lang), title, f"{title}. {caption}")
        elif curves is not None:
            yield paragraph(f"{title}: {_NOT_DRAWN.get(lang)}")

    def _not_applicable(self) -> Iterator[Block]:
        lang = self._lang
        rules = [s.rule for s in self._told if s.status == "not_applicable"]
        if rules:
            yield heading(
                Text(
                    "Checks and duties that do not apply", "Entfallende Nachweise und Pflichten"
                ).get(lang),
                2,
            )
            head = Text(
                "Check or duty|Clause|It applies only if",
                "Nachweis oder Pflicht|Fundstelle|Gilt nur, wenn",
            )
            rows: Iterator[list[Cell]] = (
                [r.title.get(lang), model.clause(r.clause, lang), self._applies_if(r)]
                for r in rules
            )
            yield model.table(head.get(lang).split("|"), rows, [4, 2, 6])

    def _applies_if(self, rule: Rule) -> Cell:
        """A check that got as far as reading its list lapses for want of items."""
        if rule.over in self._result.steps[rule.name].uses or not rule.applies:
            return _ANY_ITEM.get(self._lang).format(rule.over) if rule.over else "–"
        return math(Setter(self._lang).node(TermReader(self._edition).written(rule.applies.tree)))

    def _duties(self) -> Block:
        lang, confirmed = self._lang, Text("CONFIRMED", "BESTÄTIGT").get(self._lang)
        duties = (c for c in self._data["checks"].values() if c["kind"] == "duty")
        rows: list[list[Cell]] = [
            [
                [
                    styled("strong", duty["title"] + ". "),
                    duty["duty"],
                    f" [{duty['reference']}]" if "reference" in duty else "",
                ],
                model.clause(duty["clause"], lang),
                model.status(duty["status"], lang, confirmed if duty["status"] == "pass" else None),
            ]
            for duty in duties
            if duty["status"] != "not_applicable"
        ]
        head = Text(
            "Duty, which only the user can confirm|Clause|State",
            "Pflicht, die nur der Anwender bestätigen kann|Fundstelle|Stand",
        )
        return model.table(head.get(lang).split("|"), rows, [5, 1, 0]) if rows else paragraph("–")
