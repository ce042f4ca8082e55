"""The calculation document of one case."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step
from nachweis.mathematics.formulas import Setter
from nachweis.mathematics.terms import TermReader
from nachweis.phrases.subcases import subcase_text
from nachweis.report import model
from nachweis.report.calculation import Calculation, Entry, is_input
from nachweis.report.document import Report
from nachweis.report.drawing import drawable, figure_svg
from nachweis.report.force_sections import ForceSections
from nachweis.report.front_page import front_page, placed
from nachweis.report.headlines import chosen_values
from nachweis.report.input_tables import input_tables, item_tables
from nachweis.report.model import Block, Cell, heading, math, paragraph, styled
from nachweis.report.notes import note_blocks
from nachweis.report.sections import Items, Sections
from nachweis.results.figures import curves_of
from nachweis.results.recording import edition_hashes
from nachweis.results.result import Result
from nachweis.results.worst import outcome_of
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

_AS_ABOVE = Text("Checks with the same numbers as above", "Nachweise mit denselben Werten wie oben")
_ANY_ITEM = Text("an item of the list {} counts", "ein Eintrag der Liste {} zählt")


class CaseReport:
    def __init__(self, result: Result, lang: Language) -> None:
        self._result, self._lang = result, lang
        self._edition = result.request.edition
        self._data: dict[str, Any] = result.to_dict(lang, trace=False)
        self._calculation = Calculation(result.frame, lang)
        frames = {own.frame: own.only_in for own in result.subcases}
        self._forces = ForceSections(frames, self._calculation, lang)
        self._told = [step for step in result.steps.values() if not step.is_silent]
        self._sections = Sections(result, self._topic_of)
        self._numbered: dict[tuple[Items, str | None], tuple[str, list[Entry]]] = {}
        for section in (own for _, sections, _ in self._sections.by_items() for own in sections):
            round_, index = divmod(len(self._numbered), len(_LETTERS))
            number = _LETTERS[index] * (round_ + 1)
            entries = self._calculation.add_section(section.steps, number)
            self._numbered[section.items, section.topic] = number, entries
        self._entries = [entry for _, entries in self._numbered.values() for entry in entries]

    def _topic_of(self, rule: Rule) -> str | None:
        return next((topic for topic in rule.topics if topic in self._data["topics"]), None)

    def report(self) -> Report:
        title = Text("Calculation", "Statischer Nachweis").get(self._lang)
        subject = self._data["title"] or self._edition.header.id
        hashes = edition_hashes(self._edition, self._result.all_steps())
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
        yield from map(self._calculation.block, self._forces.entries + self._entries)
        yield from self._calculation.annex()

    def anchors(self) -> dict[str, str | None]:
        """Of each value and check of the case itself."""
        result, anchor_of = self._result, self._calculation.anchor_of
        values = {name: self._value_anchor(step) for name, step in result.value_steps.items()}
        return values | {name: anchor_of(self._shown(name)) for name in result.steps}

    def _value_anchor(self, step: Step) -> str | None:
        """It may be worked out only in another subcase, in which it is the same."""
        others = (own.value_steps.get(step.rule.name) for own in self._result.subcases)
        alike = (other for other in others if other and outcome_of(other) == outcome_of(step))
        return next(filter(None, map(self._calculation.anchor_of, chain([step], alike))), None)

    def _blocks(self, hashes: dict[str, str]) -> Iterator[Block]:
        lang = self._lang
        chosen = chosen_values(self._result, lang)
        yield from front_page(
            self._data, self._edition, self._result.validity, self._step_link, lang, chosen
        )
        checks = sum(e.step.rule.is_verification for e in self._entries)
        yield model.contents(Text("Contents", "Inhalt").get(lang), checks <= _CHECKS_ON_ONE_PAGE)
        yield heading(Text("1  Inputs", "1  Eingaben").get(lang))
        yield from self._inputs()
        yield heading(Text("2  Calculation", "2  Berechnung").get(lang))
        yield paragraph(styled("quiet", _HOW_TO_READ.get(lang)))
        yield from self._forces.blocks()
        yield from self._calculation_blocks()
        yield from self._not_applicable()
        yield heading(Text("3  Duties", "3  Pflichten").get(lang))
        yield self._duties()
        yield heading(Text("4  Notes", "4  Hinweise").get(lang))
        yield from note_blocks(self._data["notes"], self._subject, lang)
        yield model.table([], ([name, styled("code", h)] for name, h in hashes.items()), [0, 1])
        if annex := list(self._calculation.annex()):
            yield heading(Text("Annex: side calculations", "Anhang: Nebenrechnungen").get(lang))
            yield from annex

    def _calculation_blocks(self) -> Iterator[Block]:
        lang, topics = self._lang, self._edition.header.topics
        figures = self._figures()
        for items, sections, repeated in self._sections.by_items():
            place = f"{subcase_text(dict(items))}: " if items else ""
            for _, topic, _ in sections:
                number, entries = self._numbered[items, topic]
                title = topics[topic].title if topic else Text("Scope", "Anwendungsbereich")
                yield heading(f"{number}  {place}{title.get(lang)}", 2)
                yield from self._calculation.blocks(entries)
                for rule, frame in figures.get((items, topic), ()):
                    yield from self._figure(rule, frame)
            if repeated:
                yield heading(place + _AS_ABOVE.get(lang), 3 if sections else 2)
                links = ((self._link(s), f" {s.rule.title.get(lang)}. ") for s in repeated)
                yield paragraph(*(part for link in links for part in link))

    def _figures(self) -> dict[tuple[Items, str | None], list[tuple[Rule, Frame]]]:
        """Each ends a section of its topic, once for each of the items that can change it."""
        request, placed = self._result.request, dict[Any, list[tuple[Rule, Frame]]]()
        sections = [own for _, some, _ in self._sections.by_items() for own in some]
        for rule in (r for r in self._edition.rules.values() if r.figure and self._topic_of(r)):
            reach = self._edition.outside_reach[rule.name]
            lists = {n for n in request.overriding if not reach.isdisjoint(request.set_by(n))}
            own = {
                tuple(pair for pair in section.items if pair[0] in lists): section
                for section in sections
                if section.topic == self._topic_of(rule)
            }
            for items, section in own.items():
                if not any(set(items) < set(other) for other in own):
                    frame = section.frame
                    placed.setdefault((section.items, section.topic), []).append((rule, frame))
        return placed

    def _shown(self, name: str) -> Step:
        return self._sections.shown_for(self._result.steps[name])

    def _step_link(self, name: str) -> Cell:
        return self._link(self._shown(name))

    def _link(self, step: Step) -> model.Inline:
        return model.link(self._calculation.anchor_of(step) or "", self._calculation.label_of(step))

    def _inputs(self) -> Iterator[Block]:
        request, lang = self._result.request, self._lang
        of_items = {*request.overriding, *request.set_by(*request.overriding)}
        used = (step for name, step in self._result.value_steps.items() if name not in of_items)
        yield from input_tables(
            [step for step in used if is_input(step)], self._data["values"], lang
        )
        for name in request.overriding:
            yield from item_tables(request, name, lang)

    def _subject(self, edition: str, name: str) -> list[model.Inline]:
        if entry := self._calculation.first_entry(edition, name):
            title = entry.step.rule.title.get(self._lang)
            return [model.link(entry.anchor, entry.label), f" {title}"]
        rule = self._edition.rules.get(name) if edition in ("", self._edition.header.id) else None
        return [f"{rule.title.get(self._lang)} ({name})" if rule else name]

    def _figure(self, rule: Rule, frame: Frame) -> Iterator[Block]:
        assert rule.figure
        lang, curves = self._lang, curves_of(rule, rule.figure, frame)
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
                    *placed(duty, lang),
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
