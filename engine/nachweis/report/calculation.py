"""Puts the steps of a case in reading order: each once, and after all that it uses.

What runs with other values for some names, such as a stress at another station, is a side
calculation. A short one stands within its step, and a long one in the annex.
"""

import ast
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from nachweis.evaluation.frame import Frame
from nachweis.evaluation.step import Step, behind
from nachweis.expressions.column import Items
from nachweis.expressions.syntax import Expression
from nachweis.expressions.types import Simple
from nachweis.mathematics.nodes import Node, fenced, sign, symbol, word
from nachweis.mathematics.terms import TermReader
from nachweis.phrases.words import KINDS
from nachweis.report import model
from nachweis.report.beam_workings import beam_workings
from nachweis.report.list_items import REGARDLESS, group_line, item_title
from nachweis.report.model import Block, math, paragraph
from nachweis.report.workings import Workings, quiet, result_node, solve_line
from nachweis.results.beam_system import labels_in
from nachweis.results.shown_items import is_stand_in, item_step, items_of, shown_items
from nachweis.rulebook.rule import Rule
from nachweis.text import Language, Text, yes_or_no

_SHORT = 3  # steps
_ONE = Text("a single one", "eine einzige")
_SAME_CASE = Text("; conditions as in", "; Bedingungen wie")
_WITH, _LAST_TRIED = Text("with", "mit"), Text("last tried", "zuletzt versucht")


@dataclass(eq=False)
class Entry:
    """A step as the document shows it."""

    step: Step
    sides: list["Side"] = field(default_factory=list)
    anchor: str = ""
    label: str = ""
    same_as: "Entry | None" = None  # an earlier one with the same numbers
    in_group: "Entry | None" = None  # of a stand-in: its rule in the group that decides

    def all_sides(self) -> list["Side"]:
        return self.sides + (self.in_group.sides if self.in_group else [])


@dataclass(eq=False)
class Side:
    """The body of a step, run with names rebound or for one item."""

    body: Step
    item: int | None
    bindings: list[Step] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    label: str = ""  # in the annex

    def size(self) -> int:
        return sum(1 + sum(side.size() for side in entry.all_sides()) for entry in self.entries)


def input_anchor(name: str) -> str:
    return f"input-{name}"


def is_input(step: Step) -> bool:
    return step.origin == "given" or (step.origin == "default" and not _is_worked_out(step.rule))


def _is_worked_out(rule: Rule) -> bool:
    return bool(rule.body or rule.best or rule.beam)


def _is_cited_default(step: Step) -> bool:
    """The table of inputs has only those of the case's own document."""
    is_cited = step.frame.edition is not step.frame.run.edition
    return is_cited and step.origin == "default" and not step.is_field


class Calculation:
    def __init__(self, root: Frame, lang: Language) -> None:
        self._root, self._lang = root, lang
        self._homes: dict[Frame, list[Entry]] = {}
        self._entries: dict[Step, Entry | None] = {}
        self._by_content: dict[Hashable, Entry] = {}
        self._annex: list[tuple[Entry, Side]] = []
        self._by_premises: dict[Hashable, Entry] = {}
        self._workings = Workings(lang, self.anchor_of)

    def add_section(self, steps: list[Step], number: str) -> list[Entry]:
        """What these steps need beyond the earlier sections, numbered within this one."""
        entries: list[Entry] = []
        self._homes |= {step.frame: entries for step in steps}  # each subcase has its own
        for step in steps:
            self._place(step)
        self._number(entries, number)
        return entries

    def anchor_of(self, step: Step) -> str | None:
        step = behind(step)
        if entry := self._entries.get(step):
            return entry.anchor or None
        is_own = step.frame.edition is self._root.edition and not step.is_field
        return input_anchor(step.rule.name) if is_input(step) and is_own else None

    def first_entry(self, edition: str, name: str) -> Entry | None:
        entries = (entry for entry in self._entries.values() if entry and entry.label)
        return next(
            (e for e in entries if (e.step.rule.edition, e.step.rule.name) == (edition, name)), None
        )

    def label_of(self, step: Step) -> str:
        entry = self._entries.get(step)
        return entry.label if entry else ""

    def _place(self, step: Step) -> None:
        step = behind(step)
        if step in self._entries:
            return
        self._entries[step] = None
        if (is_input(step) and not _is_cited_default(step)) or step.origin == "rebound":
            return
        content = _content(step)
        if content in self._by_content and not step.rule.is_verification:
            self._entries[step] = self._by_content[content]
            self._homes[step.frame].append(Entry(step, same_as=self._by_content[content]))
            return
        entry = Entry(step)
        for name, used in step.uses.items():
            if not step.rule.beam or name in step.rule.beam.names():  # not why it has a default
                self._place(used)
        if step.inner:
            self._place_outer(step.inner, set())
        entry.sides = [self._side(entry, body, item) for body, item in _bodies(step)]
        if is_stand_in(step) and len(entry.sides) == 1 and (inner := entry.sides[0].entries):
            entry.in_group = inner.pop() if inner[-1].step.rule.name == step.rule.name else None
        self._entries[step] = self._by_content[content] = entry
        self._homes[step.frame].append(entry)

    def _place_outer(self, body: Step, seen: set[Step]) -> None:
        """What a side calculation takes from outside must stand before anything within it."""
        for used in body.uses.values():
            if used.frame in self._homes and used.origin != "rebound":
                self._place(used)
            elif used not in seen:
                seen.add(used)
                self._place_outer(used, seen)
        if body.inner:
            self._place_outer(body.inner, seen)

    def _side(self, entry: Entry, body: Step, item: int | None) -> Side:
        side = Side(body, item)
        for frame, bindings in body.frame.rebound_since(entry.step.frame):
            self._homes[frame] = side.entries
            side.bindings += [binding for binding in bindings if behind(binding) is binding]
            for binding in bindings:
                for used in binding.uses.values():
                    self._place(used)
        for used in body.uses.values():
            self._place(used)
        return side

    def _number(self, entries: list[Entry], prefix: str) -> None:
        for number, entry in enumerate((e for e in entries if not e.same_as), 1):
            entry.label = f"{prefix}{'.' * prefix[-1].isdigit()}{number}"
            entry.anchor = f"step-{entry.label}"
            if entry.in_group:
                entry.in_group.label, entry.in_group.anchor = entry.label, entry.anchor
            short = [side for side in entry.all_sides() if side.size() <= _SHORT]
            if self._passed_through(entry):
                (only,) = short[0].entries
                only.label, only.anchor = entry.label, entry.anchor
                continue
            self._number([inner for side in short for inner in side.entries], entry.label)
            for side in (side for side in entry.all_sides() if side not in short):
                self._annex.append((entry, side))
                side.label = f"{Text('S', 'N').get(self._lang)}{len(self._annex)}"
                self._number(side.entries, side.label)

    def _passed_through(self, entry: Entry) -> Entry | None:
        """A step that only fetches one value from a cited document shows that value's working."""
        body, reuse = entry.step.rule.body, entry.step.rule.reuse
        if reuse and reuse.document and isinstance(body, Expression) and len(entry.sides) == 1:
            inner = entry.sides[0].entries
            if len(inner) == 1 and inner[0].step.rule.name == body.text and not inner[0].sides:
                return None if entry.step.rule.is_verification or inner[0].same_as else inner[0]
        return None

    def annex(self) -> Iterator[Block]:
        for entry, side in self._annex:
            rule = entry.step.rule
            yield model.heading(
                f"{side.label}  {rule.title.get(self._lang)}", 3, f"side-{side.label}"
            )
            step_word = Text("For step ", "Zu Schritt ").get(self._lang)
            yield paragraph(step_word, model.link(entry.anchor, entry.label))
            owner = entry if side in entry.sides else entry.in_group
            yield from self._opening(owner or entry, side)
            yield from self.blocks(side.entries)

    def blocks(self, entries: list[Entry]) -> Iterator[Block]:
        """Values in a row that are all as in earlier steps share a paragraph."""
        for are_known, some in groupby(entries, lambda entry: bool(entry.same_as)):
            blocks = map(self.block, some)
            if are_known:
                parts = [part for block in blocks for part in (";  ", *block["content"])]
                yield paragraph(*parts[1:])
            else:
                yield from blocks

    def block(self, entry: Entry) -> Block:
        step, lang = entry.step, self._lang
        if earlier := entry.same_as:
            value = math(symbol(step.rule.name), sign("="), result_node(step, lang))
            as_in = quiet(Text("  as in step", "  wie Schritt"), lang, " ")
            return paragraph(value, as_in, model.link(earlier.anchor, earlier.label))
        rule, inner = step.rule, self._passed_through(entry)
        rules = [rule, *([inner.step.rule] if inner else [])]
        own = self._root.edition.header.id
        clauses = (
            r.clause if r.edition == own else f"{r.edition.partition('@')[0]}, {r.clause}"
            for r in rules
        )
        origin = None if step.origin == "default" and _is_worked_out(rule) else step.origin
        marks = dict.fromkeys(
            KINDS[m].get(lang) for m in (origin, *(r.basis for r in rules)) if m in KINDS
        )
        title = [model.styled("strong" if rule.is_verification else "plain", rule.title.get(lang))]
        if rule.type is Simple.BOOLEAN and step.status == "ok":  # its title reads as a statement
            title.append(f": {yes_or_no(bool(step.column.data[0]), lang)}")
        title += [model.styled("quiet", f" ({', '.join(marks)})")] if marks else []
        body = [
            *self._workings.before(step),
            *self._body(entry, inner),
            *self._workings.outcome(step),
        ]
        premises = [block for block in body if block.get("is_premise")]
        first = self._by_premises.setdefault((rule, repr(premises)), entry)
        if premises and first is not entry and step.frame.is_nested and not step.column.gaps:
            body = [block for block in body if not block.get("is_premise")]
            title += [quiet(_SAME_CASE, lang, " "), model.link(first.anchor, first.label)]
        return model.step(
            entry.anchor, entry.label, title, model.clause("; ".join(clauses), lang), body
        )

    def _body(self, entry: Entry, inner: Entry | None) -> Iterator[Block]:
        step, workings = entry.step, self._workings
        name, reuse = symbol(step.rule.name), step.rule.reuse
        if entry.in_group:
            yield from self._of_all_groups(entry, entry.in_group)
        elif step.rule.groups_of and not step.column.gaps:
            yield paragraph(
                ", ".join(labels_in(step)) if len(labels_in(step)) > 1 else _ONE.get(self._lang)
            )
        elif step.rule.beam:
            yield from beam_workings(step, self.anchor_of, self._lang)
        elif step.rule.best and step.origin == "default":
            yield from workings.choice(step, step.rule.best, name)
        elif reuse is None or step.origin == "pinned":
            yield from workings.body(step, name)
        elif inner:
            yield from self._opening(entry, entry.sides[0])
            yield from workings.before(inner.step)
            yield from workings.body(inner.step, name)
        elif step.inner or reuse.over in step.uses:
            if reuse.over:
                yield workings.over_list(step, reuse, _is_bare_name(step) or not entry.sides)
            if reuse.interpolate:
                yield from workings.position(step, reuse.interpolate)
            for side in entry.sides:
                yield from self._side_blocks(entry, side, name)
            if reuse.over:
                yield from workings.over_items(step, reuse, name, shown_items(step))

    def _of_all_groups(self, entry: Entry, own: Entry) -> Iterator[Block]:
        """The rule's own working stands here, after what it needs within the group."""
        (side,) = entry.sides
        yield from self._opening(entry, side)
        yield from self._steps_of(side)
        if own.same_as:
            yield self.block(own)
            return
        if not entry.step.rule.applies:
            yield from self._workings.before(own.step)
        yield from self._body(own, self._passed_through(own))

    def _steps_of(self, side: Side) -> Iterator[Block]:
        if side.label:
            see = quiet(Text("see side calculation", "siehe Nebenrechnung"), self._lang, " ")
            yield paragraph(see, model.link(f"side-{side.label}", side.label))
        else:
            yield from self.blocks(side.entries)

    def _side_blocks(self, entry: Entry, side: Side, name: Node) -> Iterator[Block]:
        step, lang = entry.step, self._lang
        reuse, body = step.rule.reuse, step.rule.body
        assert reuse
        if reuse.solve and isinstance(body, Expression):
            yield solve_line(
                reuse, TermReader(side.body.frame.edition, side.body, self.anchor_of), body, lang
            )
        yield from self._opening(entry, side)
        yield from self._steps_of(side)
        if reuse.solve:
            if isinstance(body, Expression) and not step.column.gaps:
                yield from self._workings.residual(side.body, body)
                yield self._workings.equation(name, result_node(step, lang))
        elif side.item is None:
            yield from self._workings.body(side.body, name)
        elif step.rule.is_verification or not _is_bare_name(step):
            numbered = Node("index", parts=(fenced(name), word(str(side.item + 1))))
            yield from self._workings.body(side.body, numbered)

    def _opening(self, entry: Entry, side: Side) -> Iterator[Block]:
        """The values that hold within a side calculation."""
        lang = self._lang
        if is_stand_in(entry.step) and side.item is not None:
            yield paragraph(*group_line(entry.step, side.item, lang))
        elif (across := entry.step.rule.across) and is_stand_in(entry.step):
            groups = entry.step.frame.edition.rules[across.groups]
            yield paragraph(quiet(groups.title, lang), quiet(REGARDLESS, lang, ""))
        elif side.item is not None:
            yield paragraph(*self._item(entry.step, side))
        for binding in side.bindings:
            *conditions, equation = (
                self._workings.body(binding, symbol(binding.rule.name))
                if binding.via
                else [
                    self._workings.equation(symbol(binding.rule.name), result_node(binding, lang))
                ]
            )
            yield from conditions
            label = _WITH if binding.via or not entry.step.column.gaps else _LAST_TRIED
            yield paragraph(quiet(label, lang, " "), *equation["content"])

    def _item(self, step: Step, side: Side) -> Iterator[model.Inline]:
        assert side.item is not None
        frame = side.body.frame
        yield model.styled("quiet", f"{item_title(step, side.item, self._lang)}: ")
        how = step.rule.reuse and step.rule.reuse.interpolate
        names = (
            n for n in items_of(step).fields if frame.has_evaluated(n) or (how and n == how.along)
        )
        fields = frame.evaluate(names).values()
        named = (used for used in fields if is_input(used) and used.rule.type is not Simple.LABEL)
        for index, used in enumerate(named):
            yield ";  " * bool(index)
            yield math(symbol(used.rule.name), sign("="), result_node(used, self._lang))


def _is_bare_name(step: Step) -> bool:
    return isinstance(step.rule.body, Expression) and isinstance(step.rule.body.tree, ast.Name)


def _bodies(step: Step) -> list[tuple[Step, int | None]]:
    if step.rule.over and step.inner:
        return [(item_step(step, index), index) for index in shown_items(step)]
    return [(step.inner, None)] if step.inner else []


def _content(step: Step) -> Hashable:
    """Equal for two steps that would print alike."""
    used = [*step.uses.values()]
    if step.inner and not step.rule.over:
        used += step.inner.uses.values()
        used += [b for _, bindings in step.inner.frame.rebound_since(step.frame) for b in bindings]
    elif step.inner:
        used += [item for item in step.inner.uses.values() if len(item.column.data) == 1]
    values = tuple((s.column.data.tobytes(), *s.column.gaps) for s in (step, *used))
    return step.rule, step.origin, values, items_content(step)


def items_content(step: Step) -> Hashable:
    """Equal for two lists with the same items."""
    items = step.column.domain
    fields = items.fields.values() if isinstance(items, Items) else ()
    return tuple((field.data.tobytes(), *field.gaps) for field in fields)
