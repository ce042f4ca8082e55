"""System, loads and forces of each list with the key `beam`. They stand before the checks."""

from collections.abc import Hashable, Iterator, Mapping

from nachweis.evaluation.beam_forces import System
from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step
from nachweis.report import model
from nachweis.report.beam_sketch import loads_svg, system_svg
from nachweis.report.calculation import Calculation, Entry, items_content
from nachweis.report.force_drawing import Panel, forces_svg
from nachweis.report.force_tables import force_tables
from nachweis.report.model import Block, heading
from nachweis.results.beam_system import marked_stretches, solved_system
from nachweis.results.force_lines import diagram_of
from nachweis.rulebook.beam import BeamRule
from nachweis.text import Language, Text

_PREFIX = Text("LD", "EW")  # of the steps of the loads; LC1 and LK1 would name a combination
_SYSTEM, _LOADS = Text("System", "System"), Text("Loads", "Belastung")
_FORCES = Text("Internal forces", "Schnittgrößen")
_MODEL = Text(
    "Linear elastic, with constant stiffness, on rigid supports that do not restrain rotation. "
    "Positions count from the left end.",
    "Linear-elastisch, mit konstanter Steifigkeit, auf starren, frei drehbaren Auflagern. Die "
    "Lagen zählen ab dem linken Ende.",
)
_UNFACTORED = Text("The loads without factors.", "Die Lasten ohne Beiwerte.")
_LINES = Text(
    "Thin: each arrangement. Strong: the envelope. Moments are drawn on the side in tension.",
    "Dünn: die einzelnen Laststellungen. Dick: die Umhüllende. Momente sind an der Zugseite "
    "angetragen.",
)
_TYPED = Text(
    " Dots are the given stations. Between them a moment is a parabola where the shear fits one.",
    " Punkte sind die angegebenen Stellen. Dazwischen ist das Moment eine Parabel, wo die "
    "Querkraft dazu passt.",
)


class ForceSections:
    """Make it before the sections of the checks, so that it gets the steps of the factors."""

    def __init__(
        self, frames: Mapping[Frame, Mapping[str, str]], calculation: Calculation, lang: Language
    ) -> None:
        """Each frame comes with the names that tell it from the others. Equal beams count once."""
        self._frames, self._calculation, self._lang = frames, calculation, lang
        alike: dict[Hashable, list[Step]] = {}
        for frame in frames:
            for name in filter(frame.has_evaluated, frame.edition.beams):
                if not (step := frame.step(name)).column.gaps:
                    alike.setdefault((name, items_content(step)), []).append(step)
        self._alike = list(alike.values())
        computed = [step for step, *_ in self._alike if step.origin == "default"]
        self.entries = calculation.add_section(computed, _PREFIX.get(lang))

    def blocks(self) -> Iterator[Block]:
        pending = iter(self.entries)
        for steps in self._alike:
            step, suffix = steps[0], self._suffix(steps)
            if system := solved_system(step):
                yield heading(_SYSTEM.get(self._lang) + suffix, 2)
                yield self._system(steps, system)
                yield heading(_LOADS.get(self._lang) + suffix, 2)
                yield from self._loads(step, system)
                yield from map(self._calculation.block, _up_to(step, pending))
            yield from self._forces(step, system, _FORCES.get(self._lang) + suffix)

    def _suffix(self, steps: list[Step]) -> str:
        if len(self._alike) == 1:
            return ""
        first, *others = (self._frames.get(step.frame, {}).items() for step in steps)
        shared = [item[1] for item in first if all(item in other for other in others)]
        return f" ({', '.join(shared) or self._alike.index(steps) + 1})"

    def _system(self, steps: list[Step], system: System) -> Block:
        lang, position = self._lang, steps[0].frame.edition.rules[_beam(steps[0]).position]
        stretches = list(dict.fromkeys(s for step in steps for s in marked_stretches(step)))
        svg = system_svg(system.beam, stretches, position.unit, lang)
        return model.figure(svg, _SYSTEM.get(lang), _MODEL.get(lang))

    def _loads(self, step: Step, system: System) -> Iterator[Block]:
        lang, known = self._lang, _beam(step).action_titles
        titles = {
            name: f"{name}: {known[name].get(lang)}" if name in known else name
            for name in dict.fromkeys(load.action for load in _beam(step).loads)
            if any(applied.action == name for applied in system.loads)
        }
        if titles:
            rules = step.frame.edition.rules
            svg = loads_svg(system, titles, rules, rules[_beam(step).position].unit, lang)
            yield model.figure(svg, _LOADS.get(lang), _UNFACTORED.get(lang))

    def _forces(self, step: Step, system: System | None, title: str) -> Iterator[Block]:
        """One typed line says no more than its table."""
        lang, panels = self._lang, _panels(step, with_further_lines=bool(system))
        if panels and (system or len(panels[0].diagrams[0].lines) > 1):
            position = step.frame.edition.rules[_beam(step).position]
            svg = forces_svg(panels, position, system.beam.supports if system else None, lang)
            yield heading(title, 2)
            yield model.figure(svg, title, (_LINES if system else _LINES.then(_TYPED)).get(lang))
        if system:
            yield from force_tables(step, system.beam, lang)


def _beam(step: Step) -> BeamRule:
    assert step.rule.beam
    return step.rule.beam


def _up_to(step: Step, entries: Iterator[Entry]) -> Iterator[Entry]:
    for entry in entries:
        yield entry
        if entry.step is step:
            return


def _panels(step: Step, with_further_lines: bool) -> list[Panel]:
    """Moment and shear of the first line, and then the moments of the others."""
    beam = _beam(step)
    first, *others = (line.fields for line in beam.lines)
    panels = []
    for key, slope in (("moment", first.get("shear")), ("shear", None)):
        if key in first:
            found = diagram_of(step, [first[key], *beam.envelope.get(key, ())], slope)
            panels += [Panel([found], key == "moment")] if found else []
    moments = (own for own in others if "moment" in own and with_further_lines)
    further = (diagram_of(step, [own["moment"]], own.get("shear")) for own in moments)
    drawn = [diagram for diagram in further if diagram and diagram.lines.any()]
    return panels + [Panel(drawn, True)] * bool(drawn)
