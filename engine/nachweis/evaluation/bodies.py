"""Evaluates one rule of any kind in a frame."""

from typing import TYPE_CHECKING

from nachweis.evaluation.beam_forces import beam_forces
from nachweis.evaluation.best_value import best_value
from nachweis.evaluation.cases import choose_case
from nachweis.evaluation.groups import list_of_groups, needs_stand_in
from nachweis.evaluation.interpolation import interpolated, neighbours
from nachweis.evaluation.items import (
    combine_items,
    frame_of_items,
    in_own_set,
    item_frame,
    numbered_items,
)
from nachweis.evaluation.root_search import find_root
from nachweis.evaluation.step import Step
from nachweis.evaluation.tables import look_up
from nachweis.evaluation.untraced.plans import Trials, untraced_items
from nachweis.evaluation.windows import best_within
from nachweis.expressions.column import (
    EVERY_ROW,
    HAS_ERROR_FLAGS,
    Column,
    Gap,
    Items,
    StandIn,
    constant,
    finite,
    replaced,
    restricted,
    unboxed,
)
from nachweis.expressions.logic import as_operand, branch, negation
from nachweis.expressions.syntax import Expression
from nachweis.rulebook.rule import Reuse, Rule, Solve, Table
from nachweis.rulebook.values import within_bounds
from nachweis.text import Text

if TYPE_CHECKING:
    from nachweis.evaluation.frame import Frame

UNCONFIRMED = Text("not confirmed", "nicht bestätigt")
CONTRADICTION = Text("the inputs contradict each other", "die Eingaben widersprechen sich")
_NOT_PASSED_IN = Text(
    "the citing rule gives no value for this input",
    "die zitierende Regel gibt für diese Eingabe keinen Wert an",
)


def evaluate_rule(rule: Rule, frame: "Frame", given: Column | None) -> Step:
    if type(given) is StandIn:
        return _derived_or(given.typed, rule, frame)
    if given is not None and not (given.gaps and given.rows_with("missing").any()):
        step = Step(rule, frame, "given" if rule.kind == "input" else "pinned")
        step.column = given
        return step
    frame.run.count_step(rule)
    step = Step(rule, frame)
    has_default = step.run(rule.provided).true_rows() if rule.provided else EVERY_ROW
    if rule.is_required_input or (rule.provided and not has_default.any()):
        step.origin, step.uses = "given", {}
        step.column = given or _absent_input(step)
        return step
    if rule.across and needs_stand_in(rule, frame):
        step = Step(rule.of_all_groups, frame, "default" if rule.kind == "input" else "computed")
        own = _of_all_groups(step, rule)
    elif rule.kind != "input":
        own = _if_it_applies(step, rule.applies) if rule.applies else _value(step)
    else:
        own = _default(step)
    if rule.provided and not has_default.all():
        absent = restricted(_absent_input(step).gaps, ~has_default)
        own = Column(own.data, restricted(own.gaps, has_default) | absent, own.domain)
    own = rule.coerced(own) if own.domain else own
    own = step.column = _signed(own, rule) if own.gaps else own
    if given is not None and not given.rows_with("missing").all():  # only some rows are given
        blank = Column(given.rows_with("missing"))
        step.column = rule.coerced(branch([(blank, lambda: own), (negation(blank), lambda: given)]))
    return step.overruled(_as_consistency(step)) if rule.consistency else step


def _of_all_groups(step: Step, rule: Rule) -> Column:
    """`step` is of the rule's stand-in."""
    if step.rule.over:
        return _if_it_applies(step, rule.applies) if rule.applies else _value(step)
    label = step.frame.edition.rules[str(rule.label)]
    frame = step.frame.child(given={label.name: label.without_value(Gap("missing", label.name))})
    frame.steps[rule.name] = evaluate_rule(rule, frame, None)
    step.inner = body_step(step.rule, frame)
    return step.inner.column


def _derived_or(typed: Column, rule: Rule, frame: "Frame") -> Step:
    step = evaluate_rule(rule, frame, None)
    own = step.column
    lacking = own.rows_with("missing") | own.rows_with("not_applicable")
    if rule.derivable:
        derivable = step.run(rule.derivable)  # where it holds, what the formula lacks is asked for
        lacking = derivable.false_rows() | derivable.rows_with("missing")
        lacking = lacking | own.rows_with("not_applicable")
    stands = Column(lacking & ~typed.rows_with("missing"))
    column = branch([(stands, lambda: typed), (negation(stands), lambda: own)])
    step.column = unboxed(rule.coerced(column))
    return step


def _as_consistency(step: Step) -> Column:
    """It never fails, and asks for no input: what is not given contradicts nothing."""
    column, name = step.column, step.rule.name
    if column.value:
        return column
    idle = column.rows_with("missing")
    judged = Column(EVERY_ROW, restricted(column.gaps, ~idle))
    judged = judged.with_gap(Gap("not_applicable", name), idle)
    return judged.with_gap(Gap("undefined", name, CONTRADICTION), column.false_rows())


def _signed(column: Column, rule: Rule) -> Column:
    """Each gap that arose in this rule gets its name."""
    gaps = replaced(
        column.gaps, lambda gap: gap if gap.subject else gap._replace(subject=rule.name)
    )
    return Column(column.data, gaps, column.domain)


def _absent_input(step: Step) -> Column:
    rule = step.rule
    if step.frame.edition is not step.frame.run.edition:
        return rule.without_value(Gap("undefined", rule.name, _NOT_PASSED_IN))
    return rule.without_value(Gap("missing", rule.name))


def _default(step: Step) -> Column:
    rule, step.origin = step.rule, "default"
    if rule.best:
        return best_value(step, rule.best)
    if rule.beam:
        return beam_forces(step, rule.beam)
    return rule.default or within_bounds(rule, _value(step))


def _if_it_applies(step: Step, condition: Expression) -> Column:
    rule, applies = step.rule, as_operand(step.run(condition))
    if applies.value:
        return _value(step)
    absent = rule.without_value(Gap("not_applicable", rule.name))
    return branch([(applies, lambda: _value(step)), (negation(applies), lambda: absent)])


def _value(step: Step) -> Column:
    rule = step.rule
    if rule.kind == "duty":
        run = step.frame.run
        if rule.name in run.confirmed and step.frame.edition is run.edition:
            return constant(True)
        return rule.without_value(Gap("undefined", rule.name, UNCONFIRMED))
    if rule.groups_of:
        return list_of_groups(step)
    if (reuse := rule.reuse) is None:
        column = _body(step)
    elif reuse.over:
        return unboxed(_over_items(step, reuse, reuse.over))
    elif reuse.solve:
        return unboxed(_solved(step, reuse, reuse.solve))
    else:
        step.inner = body_step(rule, rebound_frame(step, reuse))
        column = step.inner.column
    # Only its own `applies` can lift a check.
    return as_operand(column) if rule.kind == "check" else column


def _body(step: Step) -> Column:
    body = step.rule.body
    if not isinstance(body, Expression):
        assert body
        return look_up(step, body) if isinstance(body, Table) else choose_case(step, body)
    column = step.run(body)
    if step.rule.kind == "sequence":
        return numbered_items(step.rule, as_operand(column))
    return column if HAS_ERROR_FLAGS or column.data.dtype.kind != "f" else finite(column)


def body_step(rule: Rule, frame: "Frame") -> Step:
    frame.run.count_step(rule)
    step = Step(rule, frame)
    step.column = _body(step)
    return step


def rebound_frame(step: Step, reuse: Reuse) -> "Frame":
    frame = step.frame
    edition = frame.edition.body_edition(step.rule)
    # A trace shows each rebinding by itself, but never one in a frame of several rows.
    key = reuse.signature if frame.rows > 1 else None
    if key in frame.shared:
        return frame.shared[key]
    bound = {}
    for name, expression in reuse.bindings.items():
        binding = bound[name] = Step(edition.rules[name], frame, "rebound")
        binding.via = expression
        column = as_operand(binding.run(expression))
        binding.column = within_bounds(binding.rule, binding.rule.coerced(column))
    if not (bound or reuse.document):
        return frame
    inner = frame.cited(edition, bound) if reuse.document else frame.child(bound=bound)
    if key:
        frame.shared[key] = inner
    return inner


def _over_items(step: Step, reuse: Reuse, over: str) -> Column:
    items = step.read(over)
    if not step.frame.is_shown and (column := untraced_items(step.rule, items, step.frame)):
        return column
    outer = rebound_frame(step, reuse)
    if reuse.interpolate and isinstance(items.domain, Items) and items.domain.length:
        found = neighbours(step, reuse.interpolate, items.domain)
        indexes = in_own_set(found.indexes, items)
        step.inner = body_step(step.rule, frame_of_items(outer, items.domain, indexes))
        return interpolated(step.inner.column, found).with_gaps(items.gaps)
    if reuse.within and isinstance(items.domain, Items) and items.domain.length:
        return best_within(step, reuse.within, outer, items.domain, body_step).with_gaps(items.gaps)
    if reuse.within and reuse.within.otherwise and not items.gaps:
        return step.run(reuse.within.otherwise)
    frame = item_frame(outer, step.rule, step.uses[over].rule, items)
    step.inner = body_step(step.rule, frame) if frame else None
    column = combine_items(step, reuse.combine or "mean")
    if items.gaps and isinstance(items.domain, Items) and items.domain.length:
        column = Column(column.data, restricted(column.gaps, ~items.rows_with()))
    column = column.with_gaps(items.gaps)
    for place in reuse.places():  # the list is missing or empty
        column = column.with_gaps(as_operand(step.run(place)).gaps)
    return column


def _solved(step: Step, reuse: Reuse, solve: Solve) -> Column:
    frame = rebound_frame(step, reuse)
    bracket = Step(step.rule, frame)
    lower, upper = as_operand(bracket.run(solve.lower)), as_operand(bracket.run(solve.upper))

    def traced(trial: Column, within: "Frame") -> Column:
        if step.inner:  # the trial before
            step.inner.frame.release()
        unknown = Step(frame.edition.rules[solve.unknown], within, "rebound")
        unknown.column = trial
        step.inner = body_step(step.rule, within.child(bound={solve.unknown: unknown}))
        step.inner.uses = bracket.uses | step.inner.uses
        return as_operand(step.inner.column)

    # A rebinding often gives a name the value that it has elsewhere too.
    state = step.frame.state_of(frame.edition.outside_reach[step.rule.name])
    if (root := frame.run.roots.get((step.rule, state))) is None:
        root = find_root(traced, Trials(step.rule, solve.unknown, frame), lower, upper, frame)
        if state is not None and root.value is not None:
            frame.run.roots[step.rule, state] = root
    if frame.is_shown:  # the trace shows the state at the root
        traced(unboxed(Column(root.data)), frame)
    return root
