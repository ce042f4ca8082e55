"""The state of the page for a case that is being typed: what to ask, and what came out."""

from typing import Any

from nachweis.api import Rulebook
from nachweis.errors import InputError, Problem
from nachweis.files.tree import as_list
from nachweis.text import Language
from nachweis.web.fields import field_groups
from nachweis.web.outcome import worded_outcome

Entry = dict[str, Any]


def state_of(book: Rulebook, case: Entry, lang: Language) -> Entry:
    """With a bad entry there is still a form to mend it in, but no outcome."""
    problems: list[Problem] = []
    usable = case
    while True:
        try:
            result = book.check(usable)
            break
        except InputError as error:
            problems += error.problems
            if (fewer := _without(usable, error.problems)) == usable:
                raise
            usable = fewer
    outcome, request = result.to_dict(lang, trace=False), result.request
    typed = case.get("inputs")
    duties = {
        name: check
        for name, check in outcome["checks"].items()
        if check["kind"] == "duty" and check["status"] != "not_applicable"
        if not _is_only_doubted(name, outcome)
    }
    # A word on a whole topic must not tick a duty that only a later change brings up.
    seen = {*duties, *_names_in(usable.get("confirmed"))}
    return {
        "edition": request.edition.header.id,
        "topics": request.topics,
        "confirmed": sorted(request.confirmed & seen),
        "missing": outcome["missing"],
        "groups": field_groups(result, outcome, typed if isinstance(typed, dict) else {}, lang),
        "duties": duties,
        "undated": [
            n
            for n, e in outcome["validity"]["documents"].items()
            if e["status"] == "unknown" or "user_supplied" in e
        ],
        "problems": [problem.to_dict(lang) for problem in problems],
        "outcome": None if problems else worded_outcome(result, outcome, lang),
    }


def _is_only_doubted(name: str, outcome: Entry) -> bool:
    """A duty that does not apply to the inputs as typed, and that no derived value brings up."""
    as_typed = outcome["checks"][name].get("as_typed", {}).get("status")
    kinds = {doubt["kind"] for doubt in outcome["doubts"] if name in doubt["affects"]}
    return as_typed == "not_applicable" and "derived" not in kinds


def _names_in(confirmed: Any) -> list[str]:
    return list(confirmed) if isinstance(confirmed, dict) else as_list(confirmed)


def _without(case: Entry, problems: tuple[Problem, ...]) -> Entry:
    names = {(problem.name or "").replace("[", ".").partition(".")[0] for problem in problems}
    kept = {key: value for key, value in case.items() if key == "document" or key not in names}
    for key in ("inputs", "known_validity", "justified", "confirmed"):
        named = names | {problem.name for problem in problems}
        if isinstance(kept.get(key), dict):
            kept[key] = {name: value for name, value in kept[key].items() if name not in named}
        elif isinstance(kept.get(key), list):
            kept[key] = [name for name in kept[key] if str(name) not in named]
    return kept
