"""Z-36.1-72, 3.1.1.5: the shifted tension line and its cover, on a beam in closed form.

`loads` holds the beam under the design load, the permanent load and the load at bonding. The design
moment is exact everywhere. `places`, the positions of the stations, serve only the other two. They
are exact too where the plated spans are loaded evenly, and else the worst that the stations allow.
"""

from bisect import bisect_right
from dataclasses import replace
from functools import cached_property as value
from itertools import pairwise

from plate_numerics import root
from plate_verdicts import check, rising

HAIR = 1e-6  # mm; to one side of a jump


def on_stations(c):
    return c.loads is not None


def locally_on_stations(c):
    return on_stations(c) and c.local_strengthening


class Line:
    loads = None
    bar_steps = ()  # of (from, to, share of the tension bars); elsewhere all bars count

    @value
    def sense(c):
        return 1 if c.region == "span" else -1

    @value
    def a_1(c):
        plates, bars = c.E_Lk * c.A_L, c.E_s * c.A_s
        return 0.85 * (c.d_L * plates + c.d_m * bars) / (plates + bars)  # Gl. (16)

    @value
    def z_m(c):
        return c.a_1  # Gl. (22) repeats Gl. (16)

    @value
    def a_l(c):
        """Gl. (16) alone holds only for the crack element."""
        return max(c.a_1, c.d_m if c.member == "slab" else c.z_s / 2 * c.cot_theta)

    # Moments that stretch the plated face

    def moment(c, x):
        return c.sense * c.loads.design.moment(x)

    def piece(c, x):
        i = min(bisect_right(c.places, x), len(c.places) - 1)
        return c.places[i - 1], c.places[i]

    def chord(c, beam, x):
        x = min(max(x, c.places[0]), c.places[-1])
        a, b = c.piece(x)
        return c.sense * (beam.moment(a) * (b - x) + beam.moment(b) * (x - a)) / (b - a)

    @value
    def axis(c):
        return (c.edge_left + c.edge_right) / 2

    @value
    def inner_places(c):
        """The stations within each plated span."""
        inner = c.places[1:-1]
        if c.region == "span":
            return [[x for x in inner if c.edge_left + 10 < x < c.edge_right - 10]]
        clear = c.edge_right - c.axis + 10
        return [[x for x in inner if clear < way * (x - c.axis) < 0.9 * c.span] for way in (-1, 1)]

    @value
    def is_exact(c):
        """Three moments fix a parabola, if the shear shows that the load is even."""
        kinks = set(c.loads.design.kinks)
        return all(inner and kinks.isdisjoint(inner) for inner in c.inner_places)

    def greatest_load(c, beam, x):
        """The turn of the chords at a station is half the load of both pieces, and its force."""

        def bound(station):
            i = c.places.index(station)
            pieces = list(pairwise(c.places[i - 1 : i + 2]))
            left, right = ((beam.moment(b) - beam.moment(a)) / (b - a) for a, b in pieces)
            return 2 * (left - right) / min(b - a for a, b in pieces)

        return max(map(bound, c.inner_places[c.region != "span" and x > c.axis]))

    def with_greatest_sag(c, beam, x):
        """No part of the load is greater than the design load, or than the turns allow."""
        x = min(max(x, c.places[0]), c.places[-1])
        a, b = c.piece(x)
        load = c.loads.design.load((a + b) / 2)
        if all(c.inner_places):
            load = min(load, c.greatest_load(beam, x))
        return c.chord(beam, x) + c.sense * load * (x - a) * (b - x) / 2

    def estimate(c, beam, x, upper):
        if c.is_exact:
            return c.sense * beam.moment(x)
        return c.with_greatest_sag(beam, x) if upper == (c.region == "span") else c.chord(beam, x)

    def bonding_moment(c, x):
        return max(c.estimate(c.loads.bonding, x, upper=False), 0)

    def permanent_moment(c, x):
        return c.estimate(c.loads.permanent, x, upper=True)

    @value
    def permanent_summits(c):
        """Of the parabola through three points of each piece."""
        found = []
        for a, b in pairwise(c.places):
            left, middle, right = map(c.permanent_moment, (a, (a + b) / 2, b))
            if abs(right - left) < 2 * (bend := 2 * middle - left - right):
                found.append((a + b) / 2 + (b - a) * (right - left) / (4 * bend))
        return found

    def candidates(c, start, end):
        inner = c.loads.design.turning_points + c.places + c.permanent_summits
        return [start, end, *(x for x in inner if start < x < end)]

    def shifted(c, x, shift=None, moment=None):
        shift = shift or c.a_l
        return max(map(moment or c.moment, c.candidates(x - shift, x + shift)))

    def share(c, x):
        return min((share for a, b, share in c.bar_steps if a <= x <= b), default=1.0)

    def plate_stress(c, x, shift=None, moment=None, **changes):
        if not c.x_start <= x <= c.x_end:
            return 0.0
        section = replace(c.plated(c.bonding_moment(x), c.share(x)), **changes)
        return section.plate_stress_under(c.shifted(x, shift, moment))

    def plate_force(c, x, moment=None):
        stress = c.plate_stress(x, moment=moment)
        return stress and stress * c.b_L * c.t_L

    # The governing section

    @value
    def stretch(c):
        """A span counts from edge to edge, top plates over their length, and on to a free tip."""
        if c.region == "cantilever":
            return c.x_start, c.loads.design.length
        return (c.edge_left, c.edge_right) if c.region == "span" else (c.x_start, c.x_end)

    @value
    def x_M_max(c):
        return max(c.candidates(*c.stretch), key=c.moment)

    @value
    def M_Edv(c):
        return c.moment(c.x_M_max)

    @value
    def M_Ed0(c):
        return c.bonding_moment(c.x_M_max)

    @value
    def V_Ed(c):
        """The greatest shear outside the supports."""
        start, end = c.stretch
        parts = [c.stretch] if c.region == "span" else [(start, c.edge_left), (c.edge_right, end)]
        beam = c.loads.design
        cuts = [[a, *(x for x in beam.kinks if a < x < b), b] for a, b in parts]
        pieces = [piece for part in cuts for piece in pairwise(part)]
        return max(max(abs(beam.shear(a, 1)), abs(beam.shear(b, -1))) for a, b in pieces)

    @value
    def checked_places(c):
        start, end = c.stretch
        return [start, *(x for x in c.places if start < x < end), end]

    def grid(c, count):
        start, end = c.stretch
        return [start + (end - start) * i / (count - 1) for i in range(count)]

    @value
    def local_degrees(c):
        """Gl. (1) along curtailed bars. The resistance required there is the shifted moment."""
        return [c.degree(x) for x in c.checked_places] if c.bar_steps else []

    def degree(c, x):
        return c.shifted(x) / c.bare_resistance[c.share(x)]

    # The cover line

    @value
    def x_E_left(c):
        return c.x_start + c.l_t_used

    @value
    def x_E_right(c):
        return c.x_end - c.l_t_used

    @value
    def bare_resistance(c):
        return {share: c.bare(share).resistance for *_, share in [*c.bar_steps, [1.0]]}

    @value
    def counted(c):
        """Where the plates count. Local ones first need the bonded length of 3.1.1.3."""
        if c.local_strengthening:
            return c.x_start + c.h + c.l_t_max, c.x_end - c.h - c.l_t_max
        return c.x_E_left, c.x_E_right

    def cover(c, x):
        share = c.share(x)
        bare = c.bare_resistance[share]
        if not c.counted[0] <= x <= c.counted[1]:
            return bare
        M_0 = c.bonding_moment(x)
        beta = c.bare(share).elastic_strain(M_0, c.d_m) / c.eps_yk
        limit = c.strain_limit(c.degree(x), beta)
        return limit and c.plated(M_0, share, limit).resistance

    def covered(c, places):
        return all(rising(c.shifted(x), c.cover(x)) for x in places)

    @check(on_stations)
    def tension_cover_left(c):
        return c.covered([c.x_E_left - HAIR])

    @check(on_stations)
    def tension_cover_right(c):
        return c.covered([c.x_E_right + HAIR])

    @check(locally_on_stations)
    def local_zone_left(c):
        return c.covered([min(c.counted[0] - HAIR, c.x_end)])

    @check(locally_on_stations)
    def local_zone_right(c):
        return c.covered([max(c.counted[1] + HAIR, c.x_start)])

    @check(on_stations)
    def tension_cover(c):
        return c.covered(c.checked_places)

    @value
    def covered_throughout(c):
        """What the checks at single places are meant to prove, on a grid between them."""
        corners = [c.counted[0] - HAIR, c.counted[1] + HAIR, *c.candidates(*c.stretch)]
        return c.covered(corners + c.grid(17))

    # Plate ends

    @value
    def gap_support(c):
        return max(c.x_start - c.edge_left, c.edge_right - c.x_end)

    @check(lambda c: c.region == "span" and not c.local_strengthening)
    def plate_end_gap(c):
        return rising(c.gap_support, 50)

    def past_zero(c, edge, plate_end, way):
        """From the zero of the shifted line to the plate end; None towards a free tip."""
        turns = sorted(c.loads.design.turning_points, key=lambda x: way * x)
        sagging = [x for x in turns if way * (x - edge) > 0 and c.moment(x) < -1]
        if not sagging:
            return None
        return way * (plate_end - root(c.moment, edge, sagging[0])) - c.a_l

    @value
    def e(c):
        ends = c.past_zero(c.edge_left, c.x_start, -1), c.past_zero(c.edge_right, c.x_end, 1)
        return min(e for e in ends if e is not None)

    @check(lambda c: c.region != "span")
    def plate_end_past_zero(c):
        return rising(1000, c.e)
