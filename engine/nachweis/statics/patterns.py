"""Which parts of a beam carry a load that may be present or absent part by part."""

from itertools import product

_FREE = 4  # parts side by side


def patterns(parts: int) -> list[tuple[bool, ...]]:
    """All of them for a short beam, the fullest first.

    A load moves a far section alternately up and down from span to span. So on a long beam it is
    enough to try everything on a few neighbours, and to alternate from there to both ends.
    """
    free = min(parts, _FREE)
    found = {(True,) * parts, (False,) * parts}
    for first, middle in product(range(parts - free + 1), product((True, False), repeat=free)):
        before = (middle[0] ^ bool((first - n) % 2) for n in range(first))
        after = (middle[-1] ^ bool(n % 2) for n in range(1, parts - first - free + 1))
        found.add((*before, *middle, *after))
    return sorted(found, key=lambda pattern: (sum(pattern), pattern), reverse=True)
