"""The input that a column is meant for, going by its heading or its cells."""

import re
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from itertools import takewhile

from nachweis.cases.tables.names import folded, is_numeric, is_value
from nachweis.cases.tables.table import InputTable
from nachweis.cases.tables.unread import Unread, squashed, words_of
from nachweis.expressions.column import Choices, Column
from nachweis.expressions.types import Simple
from nachweis.rulebook.rule import Rule
from nachweis.spreadsheets.header import Heading
from nachweis.spreadsheets.headings import name_and_unit
from nachweis.spreadsheets.words import is_series, is_word, pattern_of

_SHORTEST_MISSPELT = 4  # letters; `V_Rd` is no slip for `V_Ed`
_SHORTEST_TITLE = 8
_SHORTEST_WORD = 4  # of a title


def meant_by(column: Unread, table: InputTable, given: Mapping[str, Column]) -> Rule | None:
    heading, names = column.heading, table.names
    fed = {each.rule.name for each in table.layout.inputs}
    # A second column for a load may hold the larger one.
    rules = [r for r in names.inputs.values() if r.name not in fed or r.action]
    rules = [rule for rule in rules if _may_hold(column, rule)]
    rules.sort(key=lambda r: (not column.has_its_unit(r), r.name not in given, -len(r.name)))
    for read in (each for each in table.layout.inputs if each.rule.action):
        is_alike = read.rule in rules and not column.has_other_unit(read.rule)
        if is_alike and _is_twin(column, table.layout.columns[read.position]):
            return read.rule
    texts = [*reversed(heading.names), *heading.groups, " ".join(heading.names)]
    if any(text in names.fields for text in heading.names) and not names.of_list:
        return None
    is_known = any(name in names.rules for name in heading.names) and not names.of_list
    for test in (_is_respelled,) if is_known else (_is_respelled, _contains, _is_titled):
        for rule in rules:
            if any(test(text, column, rule) for text in texts):
                return rule
    if is_known or is_series(heading.name) or folded(heading.name) in names.special:
        return None
    unfed = [rule for rule in rules if rule.name not in fed]
    of_case = [rule for rule in unfed if rule.name in given]
    is_long = len(heading.name) >= _SHORTEST_TITLE
    likely = [
        *(rule for rule in unfed if _is_misspelt(heading.name, column, rule)),
        *(rule for rule in of_case if _is_shortened(column, rule) or _is_worded(column, rule)),
        *(r for r in unfed if is_long and column.has_its_unit(r) and _is_worded(column, r)),
    ]
    return next(iter(likely), None) or _by_its_choices(column, table, given)


def _is_twin(column: Unread, read: Heading) -> bool:
    """`Vz min` beside `Vz max`, or the `Vz` of another load case."""
    heading, side, index = column.heading, pattern_of("side"), pattern_of("side_index")
    if not heading.full_name:  # as below the second half of a merged heading
        return heading.position == read.position + 1
    one, other = (
        re.sub(rf"^{side}|{side}$|(?<=.){index}$", "", squashed(own.name))
        for own in (heading, read)
    )
    if not one:  # `max` and `min`, below the name of the force
        return not other and not set(heading.groups).isdisjoint([*read.groups, *read.names])
    return one == other


def _may_hold(column: Unread, rule: Rule) -> bool:
    if is_numeric(rule):
        return column.has_numbers
    return any(is_value(rule, cell) for cell in column.cells)


def _is_respelled(text: str, column: Unread, rule: Rule) -> bool:
    """`VEd`, `V,Ed`, `|V_Ed|`. With its unit, a lone `H` or `FY` has shown that it is no such."""
    if len(rule.name) == 1 and (is_word("coordinate", text) or column.unit):
        return False
    if column.is_a("component") and column.has_other_unit(rule):
        return False
    return squashed(text) == squashed(rule.name)


def _contains(text: str, column: Unread, rule: Rule) -> bool:
    """`max V_Ed`, `V_Ed,links`, `V_z,Ed`, `Height h`; but no `z` in `V_z`, nor `V_Ed/V_Rd`."""
    words, own = words_of(text), words_of(rule.name)
    if column.has_other_unit(rule) or ("/" in text and is_word("resistance", squashed(text))):
        return False
    if len(rule.name) == 1:
        is_word_of_it = rule.name in text.split() and not is_word("coordinate", rule.name)
        is_indexed = re.match(rf"{re.escape(rule.name)}[_,\d]", text) is not None
        is_force = is_word("force", squashed(text)) and not column.unit
        return (is_word_of_it and not is_force) or (is_indexed and column.unit is not None)
    whole, extreme = "".join(own), "(?:max|min|abs)?"
    runs = {"".join(words[a:b]) for a in range(len(words)) for b in range(a + 1, len(words) + 1)}
    if len(whole) > 2 and any(re.fullmatch(rf"{extreme}{whole}{extreme}\d?", r) for r in runs):
        return True
    if any(words[at : at + len(own)] == own for at in range(len(words))):
        return True
    directed = rf"{own[0]}[xyz]{''.join(own[1:])}|{whole}[xyz]"
    return bool(rule.action and own[1:]) and any(re.fullmatch(directed, run) for run in runs)


def _is_titled(text: str, column: Unread, rule: Rule) -> bool:
    """By the title that the rules give the input, or by its beginning."""
    words = words_of(text)
    if column.has_other_unit(rule) or not words:
        return False
    is_telling = len("".join(words)) >= _SHORTEST_TITLE and column.has_its_unit(rule)
    is_telling &= not is_word("station", text)
    titles = [words_of(name_and_unit(title)[0]) for title in rule.title]
    return any(words == (title[: len(words)] if is_telling else title) for title in titles)


def _is_misspelt(text: str, column: Unread, rule: Rule) -> bool:
    """One letter more, less or other, or two swapped. A word such as `Feld` is no symbol."""
    typed, name = squashed(text), squashed(rule.name)
    longer = max(len(typed), len(name))
    is_short = longer < _SHORTEST_MISSPELT and typed.isascii()  # unlike a Cyrillic E
    is_plain_word = text.isalpha() and text.istitle() and rule.name[1:2] == "_" and not column.unit
    if is_short or is_plain_word or typed[:1] != name[:1] or column.has_other_unit(rule):
        return False
    same = sum(block.size for block in SequenceMatcher(None, typed, name).get_matching_blocks())
    return same >= longer - 1


def _is_shortened(column: Unread, rule: Rule) -> bool:
    """A load without one of its indexes: `P_max` or `max P` for `P_Ed_max`, `ΔV` for its range."""
    own, typed = words_of(rule.name), squashed(column.heading.name)
    if not rule.action or len(own) < 3 or column.has_other_unit(rule):
        return False
    rests = (own[:at] + own[at + 1 :] for at, word in enumerate(own) if at and len(word) == 2)
    forms = {"".join(order) for rest in rests for order in (rest, rest[::-1])}
    return typed in forms or (typed[-1:] in "xyz" and typed[:-1] in forms)


def _is_worded(column: Unread, rule: Rule) -> bool:
    """By the noun of its title: `Width [cm]` for the `Least width of the section`."""
    words = words_of(column.heading.name)
    noun = words[-1] if words else ""
    if len(noun) < _SHORTEST_WORD or is_word("vague", noun) or is_word("station", noun):
        return False
    if rule.type is Simple.BOOLEAN:
        return len(words) > 1 and any({*words} <= {*words_of(title)} for title in rule.title)
    is_telling = column.has_its_unit(rule) if column.unit else len(noun) >= _SHORTEST_TITLE
    if not (is_numeric(rule) and is_telling and (rule.action or column.is_usual(rule))):
        return False
    return any(own.endswith(noun) for own in _nouns_of(rule))


def _nouns_of(rule: Rule) -> Iterator[str]:
    for title in rule.title:
        yield from [*takewhile(lambda word: not is_word("title_link", word), words_of(title))][-1:]


def may_be_meant(column: Unread, rule: Rule) -> bool:
    """Less surely: `b [cm]` for `b_w`, or `Stegbreite [cm]` for a `Querschnittsbreite`."""
    name = column.heading.name.lower()
    if rule.action or not column.has_its_unit(rule) or not column.is_usual(rule):
        return False
    if len(name) == 1:
        return rule.name.startswith(f"{name}_") and not is_word("coordinate", name)
    endings = [name[at:] for at in range(len(name) - _SHORTEST_WORD)]
    if any(is_word("vague", ending) for ending in endings):
        return False
    return any(own.endswith(tuple(endings)) for own in _nouns_of(rule))


def _by_its_choices(column: Unread, table: InputTable, given: Mapping[str, Column]) -> Rule | None:
    """`Material` above C20/25, where the case has C30/37."""
    fed = [each.rule for each in table.layout.inputs]
    rules = [r for r in table.names.inputs.values() if r.name in given and r not in fed]
    cells = [str(c) for c in column.cells if not any(_is_chosen(rule, c) for rule in fed)]
    choices = {r.name: (r, _shares_word(column, r)) for r in rules if isinstance(r.type, Choices)}
    fitting = {
        cell: [(r, n) for r, is_near in choices.values() if (n := _choice(r, cell, is_near))]
        for cell in cells
    }
    graded = [own for cell, own in fitting.items() if own or _is_grade(cell)]
    if 2 * sum(map(bool, graded)) < len(graded):
        return None
    for own in filter(None, graded):
        if not any(_is_given_as(rule, label, given) for rule, label in own):
            return own[0][0]
    return None


def _is_given_as(rule: Rule, label: str, given: Mapping[str, Column]) -> bool:
    assert isinstance(rule.type, Choices)
    return bool(given[rule.name].data[0] == rule.type.labels.index(label))


def _is_chosen(rule: Rule, cell: object) -> bool:
    return isinstance(rule.type, Choices) and is_value(rule, cell)


def _is_grade(text: str) -> bool:
    return bool(re.search(r"[^\W\d_]", text) and re.search(r"\d", text))


def _shares_word(column: Unread, rule: Rule) -> bool:
    """With the title, or with the start or the end of one of its words."""
    own, titled = (
        [word for word in words_of(text) if len(word) >= _SHORTEST_WORD]
        for text in (column.heading.name, " ".join(rule.title))
    )
    return any(
        a.endswith(b) or b.endswith(a) or a[: _SHORTEST_WORD + 1] == b[: _SHORTEST_WORD + 1]
        for a in own
        for b in titled
    )


def _choice(rule: Rule, cell: str, is_near: bool) -> str | None:
    """A plain word may be a remark, and C20 a column, unless the heading `is_near` the title."""
    assert isinstance(rule.type, Choices)
    whole = squashed(cell)
    for label in rule.type.labels:
        parts = map(re.escape, re.findall(r"[^\W\d]+|\d+|\S", label))
        if _is_grade(label) and re.search(rf"(?<!\w){' ?'.join(parts)}(?![\d/])", cell, re.I):
            return label
        titles = (re.split("[:;,(]", title)[0] for title in rule.choice_titles.get(label, ()))
        spellings = (label, label.split("/")[0], *titles)
        if is_near and whole in map(squashed, spellings):
            return label
    return None
