"""Draws the figures that the rules declare, and the timeline of validity, as SVG."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from itertools import cycle
from typing import Any

import numpy as np

from nachweis.extras import optional
from nachweis.files.characters import one_line
from nachweis.mathematics.nodes import digits_text, unit_text
from nachweis.phrases.numbers import local_date, localised
from nachweis.report.plotting import default_settings
from nachweis.results.figures import Curve
from nachweis.rulebook.figure import Figure, Scale
from nachweis.rulebook.validity import Validity
from nachweis.text import Language, Text
from nachweis.units.numbers import format_number
from nachweis.units.registry import Unit

INK, ACCENT, GREY, PALE = "#1f4e79", "#b3401a", "#5c5c5c", "#e6edf5"
_COLOURS = (INK, ACCENT, GREY, "#2d7a46", "#6b3fa0", "#000000")
_STYLE = {"font.size": 8, "svg.hashsalt": "nachweis", "svg.fonttype": "path"}


@contextmanager
def canvas(height: float, out: io.StringIO, layout: str | None = None) -> Iterator[Any]:
    """As wide as the text, and `height` inches high."""
    with default_settings(_STYLE):
        sheet = optional("matplotlib.figure", "report").Figure((6.7, height), layout=layout)
        yield sheet
        sheet.savefig(
            out, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )


@contextmanager
def _axes(height: float, out: io.StringIO) -> Iterator[Any]:
    with canvas(height, out, "constrained") as sheet:
        axes = sheet.subplots()
        axes.spines[["top", "right"]].set_visible(False)
        yield axes


def figure_number(
    value: float, unit: Unit, lang: Language, *, digits: int = 6, with_unit: bool = False
) -> str:
    """Of a value in base units. Less than a millionth of `unit` is the noise of a zero."""
    text = digits_text(format_number(round(value / unit.size, 6) + 0.0, digits), lang)
    return f"{text} {unit_text(unit)}" if with_unit else text


def plain(text: str) -> str:
    return one_line(text).replace("$", r"\$")


def drawable(figure: Figure, curves: list[Curve]) -> list[Curve]:
    """A logarithmic axis has no place for zero or less."""
    kept = []
    for series, x, y in curves:
        is_off = (figure.x.logarithmic & (x <= 0)) | (figure.y.logarithmic & (y <= 0))
        kept.append(Curve(series, np.where(is_off, np.nan, x), np.where(is_off, np.nan, y)))
    return [curve for curve in kept if np.isfinite(curve.x + curve.y).any()]


def figure_svg(figure: Figure, curves: list[Curve], lang: Language) -> str:
    """Lines differ in width and dashes too, so that a grey print can be read."""
    out, marks = io.StringIO(), cycle("osD^v")
    patterns: dict[str, Iterator[dict[str, Any]]] = {
        "line": cycle([{"lw": 2.2}, {"lw": 1.1}]),
        "dashed": cycle({"ls": ls, "lw": 1} for ls in ("--", ":", "-.")),
    }
    with _axes(3.0, out) as axes:
        drawn = []
        for (series, x, y), colour in zip(curves, cycle(_COLOURS)):
            style = (
                {"ls": "", "marker": next(marks), "ms": 4}
                if series.style == "points"
                else next(patterns[series.style])
            )
            drawn += axes.plot(x, y, color=colour, clip_on=series.style != "points", **style)
        for axis, scale, side in ((axes.xaxis, figure.x, "x"), (axes.yaxis, figure.y, "y")):
            axes.set(**{f"{side}scale": "log" if scale.logarithmic else "linear"})
            _label(axis, scale, lang)
        if not figure.y.logarithmic and not any((curve.y < 0).any() for curve in curves):
            axes.set_ylim(0, axes.get_ylim()[1] * 1.03)
        axes.grid(color="#dddddd", linewidth=0.5)
        titles = [plain(curve.series.title.get(lang)) for curve in curves]
        axes.figure.legend(drawn, titles, loc="outside lower center", ncols=3, frameon=False)
    return out.getvalue()


def _label(axis: Any, scale: Scale, lang: Language) -> None:
    unit = f" [{unit_text(scale.unit)}]" if unit_text(scale.unit) else ""
    axis.set_label_text(plain(scale.title.get(lang)) + unit)
    low, high = axis.get_view_interval()
    if scale.logarithmic and high / low > 1000:
        return  # powers of ten
    if scale.logarithmic:
        axis.set_major_locator(optional("matplotlib.ticker", "report").LogLocator(subs=(1, 2, 5)))
        axis.set_minor_formatter("")
    axis.set_major_formatter(lambda value, _: localised(f"{value:.10g}", lang))


def timeline_svg(validity: Validity, lang: Language) -> str:
    day, chain, out = validity.date, validity.documents, io.StringIO()
    known = (d for s in chain.values() for d in (s.valid_from, s.last_day) if d and d != date.max)
    years = [day.year, *(d.year for d in known)]
    first, last = min(years) - 0.5, max(years) + 1.5
    with _axes(0.55 + 0.22 * len(chain), out) as axes:
        for line, standing in enumerate(chain.values()):
            start = _as_year(standing.valid_from) if standing.valid_from else first
            end = min(_as_year(standing.last_day), last) if standing.last_day else last
            if standing.valid_from and standing.last_day:
                axes.barh(
                    line, max(end - start, 0), 0.55, start, color="#9db8d2", edgecolor=_COLOURS[0]
                )
            else:
                axes.barh(
                    line,
                    end - start,
                    0.55,
                    start,
                    color="white",
                    edgecolor="#999999",
                    linestyle=":",
                )
                axes.text(
                    start + 0.1,
                    line,
                    Text("dates unknown", "Daten unbekannt").get(lang),
                    va="center",
                )
        axes.axvline(_as_year(day), color=_COLOURS[1])
        axes.annotate(
            local_date(day.isoformat(), lang),
            (_as_year(day), 1),
            xycoords=("data", "axes fraction"),
            ha="center",
            va="bottom",
            xytext=(0, 2),
            textcoords="offset points",
            color=_COLOURS[1],
        )
        axes.set(xlim=(first, last), ylim=(len(chain) - 0.5, -0.5))
        axes.set_yticks(range(len(chain)), [plain(name) for name in chain])
        axes.locator_params(axis="x", integer=True)
        axes.xaxis.set_major_formatter("{x:.0f}")
    return out.getvalue()


def _as_year(day: date) -> float:
    return day.year + day.timetuple().tm_yday / 366
