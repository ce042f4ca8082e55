"""Runs again what a step does not keep, such as the bounds of a free choice."""

from nachweis.evaluation.step import Step
from nachweis.expressions.column import strict_arithmetic
from nachweis.expressions.syntax import Expression


def run_aside(step: Step, *expressions: Expression) -> Step:
    """A scratch step, so that what they read does not count as used."""
    scratch = Step(step.rule, step.frame)
    with strict_arithmetic():
        for expression in expressions:
            scratch.run(expression)
    return scratch
