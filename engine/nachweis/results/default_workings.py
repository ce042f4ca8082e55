"""The workings of a trace for what an input takes where the case does not give it."""

from collections.abc import Iterator

from nachweis.evaluation.step import Step
from nachweis.results.aside import run_aside
from nachweis.results.beam_system import labels_in, solved_system
from nachweis.results.wording import shown, substituted
from nachweis.rulebook.beam import BeamRule, written_sum
from nachweis.rulebook.rule import Best
from nachweis.text import Language
from nachweis.units.numbers import format_quantity

Working = dict[str, str]
_DIGITS = 6


def default_workings(step: Step, lang: Language) -> Iterator[Working]:
    rule = step.rule
    if rule.provided:
        yield {"role": "provided", "formula": rule.provided.text}
    if rule.best:
        yield _best(step, rule.best, lang)
    if rule.beam:
        yield from _beam(step, rule.beam, lang)


def _best(step: Step, best: Best, lang: Language) -> Working:
    scratch, working = run_aside(step, *best[:3]), {"role": "best"}
    for key, part in zip(("lower", "upper", "step"), best[:3], strict=True):
        value = shown(scratch.run(part), step.rule.unit, lang)
        is_constant = not any(name in scratch.uses for name in part.names)
        working[key] = value if is_constant else f"{part.text} = {value}"
    working["checks"] = ", ".join(best.checks)
    return working | ({"formula": best.least.text} if best.least else {})


def _beam(step: Step, rule: BeamRule, lang: Language) -> Iterator[Working]:
    if not (system := solved_system(step)):
        return
    rules = step.frame.edition.rules

    def places(*positions: float) -> list[str]:
        return [format_quantity(x, rules[rule.position].unit, _DIGITS) for x in positions]

    supports, (length,) = places(*system.beam.supports), places(system.beam.length)
    yield {"role": "beam", "length": length, "supports": "; ".join(supports)}
    for action, load, size, name in system.loads:
        value = format_quantity(float(size[0]), rules[name].unit, _DIGITS)
        where = " ... ".join(places(*dict.fromkeys(load)))
        yield {"role": "load", "action": action, "formula": f"{name} = {value}", "at": where}
    for line, variant, factors in rule.combinations():
        formula = written_sum({action: f.text for action, f in factors.items()})
        numbers = written_sum({a: substituted(step, f, lang) for a, f in factors.items()})
        working = {"role": "combination", "fields": ", ".join(line.fields.values())}
        working |= {"variant": variant, "formula": formula, "substituted": numbers}
        yield working | ({} if line.has_points else {"without": "point_loads"})
    labels = ", ".join(labels_in(step))
    yield {"role": "arrangements", "labels": labels, "spanwise": rule.spanwise or ""}
