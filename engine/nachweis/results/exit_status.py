"""The exit status of one result, or of many together."""

from collections.abc import Iterable

GRAVITY = {"pass": 0, "open": 1, "fail": 2}  # of the verdicts


def exit_status_of(verdicts: Iterable[str], all_valid: bool) -> int:
    """0 only where everything passed, and every document is known to be valid."""
    found = set(verdicts)
    if "fail" in found:
        return 1
    return 0 if all_valid and found == {"pass"} else 3
