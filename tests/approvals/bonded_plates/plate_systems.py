"""Seeded members from spans and loads, and the stations that a frame program would print."""

from itertools import pairwise

from plate_adapter import TWO_SPANS
from plate_arranged import Member, System
from plate_cases import (
    Dice,
    as_switched,
    links,
    materials,
    plates,
    reinforced,
    shear_details,
    stations,
    widths,
)
from support import read_case

GEOMETRY = ("edge_left", "edge_right", "span", "cantilever_length", "region")
MEASURED = ("E_s", "E_Lk", "E_cm", "E_LBk", "gamma_E", "stirrups_as_minimum")


def without(inputs, *names):
    return {name: given for name, given in inputs.items() if name not in names}


def sizes(r, scale):
    lasting = r.uniform(0.3, 1) * scale
    return lasting, r.uniform(0.2, 1) * scale, lasting * r.uniform(0.5, 1)


def system(r, h, spans, ends, uneven):
    """`ends` holds L for a cantilever on the left, and R for one on the right."""
    span = r.tens(11 * h, 14 * h) if h >= 400 else r.tens(24 * h, 30 * h)
    lengths = tuple(r.tens(0.85 * span, 1.15 * span) for _ in range(spans))
    left, right = (r.tens(0.25 * span, 0.33 * span) * (end in ends) for end in "LR")
    length = left + sum(lengths) + right
    points = [(r.tens(0, length) + 5, sizes(r, 0.2 * span)) for _ in range(2 * uneven)]
    starts = [r.tens(0, length - span / 2) for _ in range(uneven)]
    patches = [(a, r.tens(a + 300, min(a + span, length)), sizes(r, 0.7)) for a in starts]
    points = [(min(at, length), forces) for at, forces in points]
    return System(lengths, sizes(r, 1), left, right, tuple(points), tuple(patches))


def placed(r, beam, h, place):
    """The inputs that name the place, and those that follow from them."""
    (kind, n), axes = place, beam.supports
    halves = [r.tens(60, 200) for _ in axes]
    named = {f"{kind}_no": n, "support_widths": [2 * half for half in halves]}
    if kind == "span":
        edges = axes[n - 1] + halves[n - 1], axes[n] - halves[n]
        ends = edges[0] + r.tens(10, 50), edges[1] - r.tens(10, 50)
        region, lengths = "span", {"span": beam.spans[n - 1]}
    else:
        axis, span = axes[n - 1], min(beam.spans[max(n - 2, 0) : n])
        edges = axis - halves[n - 1], axis + halves[n - 1]
        reach = [r.tens(0.25 * span + h + 800, 0.8 * span) for _ in range(2)]
        ends = max(axis - reach[0], 70), min(axis + reach[1], beam.length - 70)
        region, lengths = "inner_support", {"span": span}
        if n in (1, len(axes)):
            region, lengths["cantilever_length"] = "cantilever", beam.left if n == 1 else beam.right
    lengths |= dict(zip(("edge_left", "edge_right", "x_start", "x_end"), edges + ends, strict=True))
    return named | {"region": region} | {name: x / 1e3 for name, x in lengths.items()}


def loaded_member(seed, member, spans, ends, place, uneven):
    """Its loads are scaled to its resistance. `place` is a span or a support, and its number."""
    r = Dice(f"{seed} {member} {spans} {ends} {place}")
    row = reinforced(r, member) | widths(r, member) | {"links": links(r)}
    row |= materials(r) | shear_details(r, row) | plates(r, member)
    beam = system(r, row["h"], spans, ends, uneven)
    row |= placed(r, beam, row["h"], place) | {
        "f_yk": r.one_of(420, 500),
        "l_t": r.uniform(200, 500),
        "c_nom": 25,
        "a_edge": 25,
        "has_stirrups": r.chance(),
        "monolithic": r.chance(),
        **dict.fromkeys(("bars_curtailed", "local_strengthening", "spliced"), False),
    }
    row = without(as_switched(row), *MEASURED)
    unit = Member(row, beam)
    target = min(unit.M_Rd0 * r.uniform(1.1, 2.0), unit.plated(0, limit=3e-3).resistance * 0.9)
    return Member(row, beam.scaled(target / unit.M_Edv))


def by_loads(case):
    """What an engineer would type: nothing that follows from the spans."""
    return without(case.inputs, *GEOMETRY) | case.system.inputs


def places(beam, parts):
    """Each kink, and that many parts of each span and cantilever."""
    ends = pairwise(sorted({0, *beam.supports, beam.length}))
    even = {round(a + (b - a) * i / parts) for a, b in ends for i in range(parts)}
    return sorted({*beam.kinks, *even})


def arranged(beam, parts, names=None):
    rows = {n: stations(beam.loads[n], places(beam, parts), []) for n in names or beam.loads}
    return [{"arrangement": name} | row for name, some in rows.items() for row in some]


def envelope_columns(beam, parts):
    lines = [stations(loads, places(beam, parts), []) for loads in beam.loads.values()]

    def extremes(rows):
        moments, shears = [row["M_Ed"] for row in rows], [row["V"] for row in rows]
        kept = {name: rows[0][name] for name in ("position", "M_Gd", "M_0")}
        kept |= {"M_Ed_max": max(moments), "M_Ed_min": min(moments)}
        return kept | {"V_Ed_max": max(shears), "V_Ed_min": min(shears)}

    return [extremes(rows) for rows in zip(*lines, strict=True)]


def envelope_rows(beam, parts, labelled):
    return [
        {name: row[name] for name in ("position", "M_Gd", "M_0")}
        | {"M_Ed": row[f"M_Ed_{end}"], "V": row[f"V_Ed_{end}"]}
        | ({"arrangement": end} if labelled else {})
        for end in ("max", "min")
        for row in envelope_columns(beam, parts)
    ]


def by_stations(case, rows):
    """Only a cantilever that points left needs the spans beside its stations."""
    if case.tip == -1:
        named = without(case.inputs, *GEOMETRY)
        geometry = ("spans", "cantilever_left", "cantilever_right")
        return named | {n: case.system.inputs[n] for n in geometry} | {"stations": rows}
    return without(case.inputs, "span_no", "support_no", "support_widths") | {"stations": rows}


# The T-beam of 6 m span and the beam over two such spans, each without its forces.
SOFFIT = {
    **{"member": "t_beam", "concrete": "C25/30", "f_cm": 33, "f_ctm_surf": 2.9},
    **{"h": 600, "b_w": 300, "b_eff": 1200, "h_f": 150, "z_s": 464, "cot_theta": 1.5},
    "bars": [{"n": 3, "d_s": 20, "d": 555}, {"n": 2, "d_s": 14, "d": 515}],
    **{"f_yk": 420, "bar_surface": "ribbed", "bond": "good", "bars_curtailed": False},
    "links": [{"a_sw": 6.7, "alpha": 90, "f_ywk": 420}],
    **{"steel": "S355J2", "n_L": 2, "b_L": 120, "t_L": 5, "s_L": 130, "a_edge": 25, "c_nom": 25},
    **{"local_strengthening": False, "spliced": False, "has_stirrups": True, "l_t": 400},
    **{"region": "span", "span": 6, "edge_left": 0.12, "edge_right": 5.88},
    **{"x_start": 0.16, "x_end": 5.84, "support_widths": [240], "ordinary_use": True},
    **{"shear_stirrups": "anchored", "steel_LB": "S235JR", "b_LB": 60, "t_LB": 5, "s_LB": 500},
    **{"alpha_LB": 90, "stirrups_lapped": False, "anchor_kind": "bolt", "bolt_grade": "5.6"},
    **{"A_bolt": 84.3, "F_anchor_Rd": 18},
}
TOP = without(read_case(TWO_SPANS)["inputs"], "stations")
TOP = {n: float(v.split()[0]) if isinstance(v, str) and " " in v else v for n, v in TOP.items()}
TOP |= {
    "bars": [{"n": 4, "d_s": 14, "d": 505}, {"n": 2, "d_s": 14, "d": 45, "in_tension": False}],
    "links": [{"a_sw": 6.7, "alpha": 90, "f_ywk": 500}],
    **{"support_no": 2, "support_widths": [400]},
}
