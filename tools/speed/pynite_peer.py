"""A continuous beam in PyNite, in kN and m. The benchmark times it, and the tests rely on it."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from Pynite import FEModel3D

Factors = Mapping[tuple[str, int], float]  # for an action on a part of the beam


class PyniteBeam:
    """Each part is a member. A cantilever on the left is part 0, and the spans count from 1."""

    def __init__(self, spans: Sequence[float], left: float = 0, right: float = 0) -> None:
        self.supports = list(accumulate(spans, initial=left))
        ends = [0, *self.supports, self.supports[-1] + right]
        self.parts = {n: (a, b) for n, (a, b) in enumerate(pairwise(ends)) if a < b}
        self.length = ends[-1]
        model = self._model = FEModel3D()
        model.add_material("any", 3e7, 1.2e7, 0.2, 0)
        model.add_section("any", 0.2, 0.003, 0.005, 0.004)
        for x in dict.fromkeys(ends):
            model.add_node(_node(x), x, 0, 0)
        for x in self.supports:
            model.def_support(_node(x), True, True, True, True)
        for n, (start, end) in self.parts.items():
            model.add_member(str(n), _node(start), _node(end), "any", "any")

    def add_line_load(self, action: str, size: float, start: float, end: float) -> None:
        for n, (a, b) in self.parts.items():
            if (first := max(start, a)) < (last := min(end, b)):
                self._model.add_member_dist_load(
                    str(n), "Fy", -size, -size, first - a, last - a, f"{action} {n}"
                )

    def add_point_load(self, action: str, size: float, x: float) -> None:
        """One on a support counts with the part to its right."""
        n = self._part_at(x, is_right=True)
        if x in self.parts[n]:
            self._model.add_node_load(_node(x), "FY", -size, f"{action} {n}")
        else:
            at = x - self.parts[n][0]
            self._model.add_member_pt_load(str(n), "Fy", -size, at, f"{action} {n}")

    def solve(self, combinations: Mapping[str, Factors]) -> None:
        for name, factors in combinations.items():
            cases = {f"{action} {n}": factor for (action, n), factor in factors.items()}
            self._model.add_load_combo(name, cases)
        self._model.analyze_linear(check_stability=False, sparse=False)  # its fastest way

    def forces(self, combination: str, x: float, is_right: bool) -> tuple[float, float]:
        """The sagging moment, and the shear just right or left of x."""
        n = self._part_at(x, is_right)
        member, (start, end) = self._model.members[str(n)], self.parts[n]
        beside = min(max(x + (1e-8 if is_right else -1e-8), start), end) - start
        moment = -member.moment("Mz", x - start, combination)
        return float(moment), float(member.shear("Fy", beside, combination))

    def reaction(self, combination: str, x: float) -> float:
        is_support = x in self.supports
        return float(self._model.nodes[_node(x)].RxnFY[combination]) if is_support else 0.0

    def _part_at(self, x: float, is_right: bool) -> int:
        beyond = (n for n, (_, end) in self.parts.items() if (x < end if is_right else x <= end))
        return next(beyond, max(self.parts))


def _node(x: float) -> str:
    return str(float(x))
