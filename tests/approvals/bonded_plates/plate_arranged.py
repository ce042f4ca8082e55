"""Z-36.1-72 for a member under all of its load arrangements, none left out.

Written with the rules in sight, but from the statics: each arrangement is a transcription of its
own, and the member takes the worst of them.
"""

from dataclasses import dataclass
from functools import cached_property as value
from itertools import accumulate, pairwise, product

from plate_bond import largest
from plate_cases import Loads
from plate_numerics import root
from plate_statics import continuous
from plate_transcription import Transcription
from plate_verdicts import FAIL, OPEN, PASS, check, rising

PERMANENT, VARIABLE = {"Gsup": 1.35, "Ginf": 1.0}, 1.5


@dataclass(frozen=True)
class System:
    """In N and mm. Each size is a triple: permanent, variable, and present at bonding."""

    spans: tuple
    line: tuple
    left: int = 0
    right: int = 0
    points: tuple = ()  # of (position, sizes)
    patches: tuple = ()  # of (start, end, sizes)

    @value
    def supports(self):
        return list(accumulate(self.spans, initial=self.left))

    @value
    def length(self):
        return self.supports[-1] + self.right

    @value
    def parts(self):
        ends = pairwise([0, *self.supports, self.length])
        return {n: (a, b) for n, (a, b) in enumerate(ends) if a < b}

    def beam(self, gamma_G, loaded=(), kind=0, with_points=True):
        """`kind` picks the size that acts everywhere. The variable one acts on the parts named."""
        points = [(at, gamma_G * sizes[kind]) for at, sizes in self.points]
        patches = [(a, b, gamma_G * sizes[kind]) for a, b, sizes in self.patches]
        for start, end in map(self.parts.get, loaded):
            on_part = [
                (at, sizes) for at, sizes in self.points if start < at <= end or at == 0 == start
            ]
            points += [(at, VARIABLE * sizes[1]) for at, sizes in on_part]
            for a, b, sizes in [(start, end, self.line), *self.patches]:
                if max(a, start) < min(b, end):
                    patches.append((max(a, start), min(b, end), VARIABLE * sizes[1]))
        q = gamma_G * self.line[kind]
        return continuous(self.supports, self.length, q, points * with_points, patches)

    @value
    def arrangements(self):
        """By name: the factor of the permanent loads, and the parts under variable load."""
        found = {}
        for name, *pattern in product(PERMANENT, *[(True, False)] * len(self.parts)):
            loaded = [n for n, is_on in zip(self.parts, pattern, strict=True) if is_on]
            found["+".join([name, *(f"Q{n}" for n in loaded)])] = PERMANENT[name], loaded
        return found

    @value
    def loads(self):
        lasting = self.beam(PERMANENT["Gsup"]), self.beam(1, kind=2)
        return {name: Loads(self.beam(*a), *lasting) for name, a in self.arrangements.items()}

    @value
    def kinks(self):
        return self.beam(1).kinks

    def scaled(self, factor):
        def times(sizes):
            return tuple(factor * size for size in sizes)

        points = tuple((at, times(sizes)) for at, sizes in self.points)
        patches = tuple((a, b, times(sizes)) for a, b, sizes in self.patches)
        return System(self.spans, times(self.line), self.left, self.right, points, patches)

    @value
    def inputs(self):
        def named(names, values, unit=1):
            return {n: v / unit for n, v in zip(names.split(), values, strict=True)}

        return {
            "spans": [span / 1e3 for span in self.spans],
            **named("cantilever_left cantilever_right", (self.left, self.right), 1e3),
            **named("g_k q_k g_0", self.line),
            "point_loads": [named("x_load G_k Q_k G_0", (x, *s), 1e3) for x, s in self.points],
            "line_loads": [
                named("x_load_start x_load_end", ends, 1e3)
                | named("g_k_part q_k_part g_0_part", sizes)
                for *ends, sizes in self.patches
            ],
        }


class State(Transcription):
    """One arrangement, whose loads are known."""

    is_exact = True

    @value
    def stretch(c):
        """Top plates count over their length, and on a cantilever on to its tip."""
        if c.region == "span":
            return c.edge_left, c.edge_right
        return 0 if c.tip == -1 else c.x_start, c.system.length if c.tip == 1 else c.x_end

    @value
    def tip(c):
        """The way in which a plated cantilever points."""
        if c.region == "cantilever":
            return -1 if abs(c.axis - c.system.supports[0]) < 1 else 1
        return None

    def reaction(c, with_points):
        """What the beam brings to the support. A load that stands on it bends nothing."""
        beam = c.system.beam(*c.system.arrangements[c.name], with_points=with_points)
        return sum(F for at, F in beam.forces if c.edge_left <= at <= c.edge_right)

    @value
    def a_r_max(c):
        whole, even = c.reaction(with_points=True), c.reaction(with_points=False)
        share = max(even / whole, 0) if whole > max(even, 0) else 1
        return (1.5 + 0.5 * share) * c.l_e_0_max  # Gl. (19)


def worst(statuses):
    return next(status for status in (FAIL, OPEN, PASS) if status in statuses)


class Member(State):
    def __init__(self, inputs, system, **statics):
        shared = {"system": system, "places": system.kinks} | statics
        self.states = {
            name: State(inputs, name=name, loads=loads, **shared)
            for name, loads in system.loads.items()
        }
        super().__init__(inputs, loads=next(iter(system.loads.values())), **shared)

    def each(c, name):
        return {label: getattr(state, name) for label, state in c.states.items()}

    def moment(c, x):
        return max(state.moment(x) for state in c.states.values())

    def shifted(c, x, shift=None, moment=None):
        return max(state.shifted(x, shift or c.a_l, moment) for state in c.states.values())

    @value
    def x_M_max(c):
        return max(c.states.values(), key=lambda state: state.M_Edv).x_M_max

    @value
    def V_Ed(c):
        return max(c.each("V_Ed").values())

    @value
    def a_r_max(c):
        return max(c.each("a_r_max").values())

    @value
    def support_bond(c):
        return worst(c.each("support_bond").values()) if c.region != "span" else "not_applicable"

    @value
    def support_bond_left(c):
        statuses = c.each("support_bond_left").values()
        return worst(statuses) if c.region != "span" else "not_applicable"

    @check(lambda c: c.region != "span")
    def support_yield(c):
        stresses = [
            *c.each("sigma_L_d_2").values(),
            *(s for _, s in c.each("left_stresses").values()),
        ]
        return rising(largest(*stresses), c.f_yLd)

    def past_zero(c, edge, plate_end, way):
        """From the last zero under the plates. An end that still hogs lies before the zero."""
        if way == c.tip:
            return None
        end = min(max(plate_end, 50), c.system.length - 50)
        if c.moment(end) >= 0:
            return -c.a_l
        hogging = [
            x for x in c.places if 0 < way * (x - edge) < way * (end - edge) and c.moment(x) > 0
        ]
        start = max([edge, *hogging], key=lambda x: way * x)
        return way * (plate_end - root(c.moment, start, end)) - c.a_l

    @check(lambda c: c.region != "span" and not c.runs_to_member_end)
    def plate_end_past_zero(c):
        return rising(1000, c.e)

    @value
    def runs_to_member_end(c):
        return {1: c.x_start <= 50, -1: c.x_end >= c.system.length - 50, None: False}[c.tip]
