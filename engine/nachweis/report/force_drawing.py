"""Draws lines of forces as SVG, one panel below the other."""

import io
from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np

from nachweis.expressions.column import Array
from nachweis.mathematics.nodes import unit_text
from nachweis.report.beam_sketch import ON_WHITE, beam_axes
from nachweis.report.drawing import ACCENT, GREY, INK, PALE, canvas, figure_number, plain
from nachweis.results.force_lines import Diagram
from nachweis.rulebook.rule import Rule
from nachweis.text import Language

_PANEL, _TITLE, _FOOT = 1.6, 0.25, 0.4  # inches
_THIN, _FAINT = "#7f8b99", "#c9ced4"
_APART = 0.06  # of the length: of two peaks this close, only the greater is labelled
_SLIGHT = 0.02  # of the greatest value


class Panel(NamedTuple):
    diagrams: list[Diagram]  # of one dimension
    is_moment: bool


def forces_svg(
    panels: Sequence[Panel], position: Rule, supports: Array | None, lang: Language
) -> str:
    """Without `supports` the stations were typed, and are marked."""
    out, height = io.StringIO(), len(panels) * (_PANEL + _TITLE) + _FOOT
    x = np.concatenate([diagram.x for panel in panels for diagram in panel.diagrams])
    scale = position.unit.size
    with canvas(height, out) as sheet:
        for index, panel in enumerate(panels):
            bottom = 1 - (index + 1) * (_PANEL + _TITLE) / height
            axes = beam_axes(sheet, bottom, _PANEL / height, x.min() / scale, x.max() / scale)
            _draw_panel(axes, panel, scale, supports is None, lang)
            axes.plot([x.min() / scale, x.max() / scale], [0, 0], color="black", lw=1)
            for support in () if supports is None else supports:
                axes.axvline(support / scale, color=_FAINT, lw=0.5, zorder=0)
            axes.spines[["top", "right", "left"]].set_visible(False)
            axes.set_yticks([])
            if index < len(panels) - 1:
                axes.spines["bottom"].set_visible(False)
                axes.set_xticks([])
        axes.set_xlabel(_title(position, lang))
        axes.xaxis.set_major_formatter(lambda at, _: figure_number(at * scale, position.unit, lang))
    return out.getvalue()


def _title(field: Rule, lang: Language) -> str:
    return f"{plain(field.title.get(lang))} [{unit_text(field.unit)}]"


def _draw_panel(axes: Any, panel: Panel, scale: float, is_typed: bool, lang: Language) -> None:
    styles = cycle([(INK, "-"), (ACCENT, "--"), (GREY, "-.")])
    handles = []
    for index, (diagram, (colour, dashes)) in enumerate(zip(panel.diagrams, styles, strict=False)):
        x, upper, lower = diagram.x / scale, diagram.envelope(1), diagram.envelope(-1)
        if not index:
            axes.fill_between(x, np.fmin(lower, 0), np.fmax(upper, 0), color=PALE, lw=0)
        if not np.array_equal(upper, lower, equal_nan=True):
            axes.plot(x, np.unique(diagram.lines, axis=0).T, color=_THIN, lw=0.35)
            axes.plot(x, lower, color=colour, ls=dashes, lw=1.5)
        handles += axes.plot(x, upper, color=colour, ls=dashes, lw=1.5)
        if is_typed:
            axes.plot(diagram.stations[0] / scale, diagram.stations[1], ".", color=colour, ms=3)
        for sign, line in ((1, upper), (-1, lower)):
            # Further lines are labelled on their inner side, clear of the first one's labels.
            is_up = ((sign > 0) != panel.is_moment) != bool(index)
            for at in _peaks(x, sign * line, float(np.nanmax(np.abs(diagram.lines)))):
                text = figure_number(line[at], diagram.field.unit, lang, digits=4)
                _label(axes, text, (x[at], line[at]), is_up, colour)
    axes.margins(y=0.17)
    if panel.is_moment:
        axes.invert_yaxis()
    titles = [_title(diagram.field, lang) for diagram in panel.diagrams]
    place = {"loc": "lower left", "bbox_to_anchor": (0, 1), "borderaxespad": 0, "borderpad": 0}
    axes.legend(handles, titles, ncols=2, frameon=False, prop={"weight": "bold"}, **place)


def _label(axes: Any, text: str, point: tuple[float, float], is_up: bool, colour: str) -> None:
    where = {"xytext": (0, 3 if is_up else -4), "va": "bottom" if is_up else "top", "ha": "center"}
    axes.annotate(text, point, textcoords="offset points", color=colour, bbox=ON_WHITE, **where)


def _peaks(x: Array, y: Array, greatest: float) -> Iterator[int]:
    """Of a level stretch, its first point."""
    y = np.round(np.nan_to_num(y) / (greatest or 1), 9)
    is_peak = (np.diff(y, prepend=0) > 0) & (np.diff(y, append=0) <= 0) & (y > _SLIGHT)
    for at in np.flatnonzero(is_peak).tolist():
        is_near = np.abs(x - x[at]) < _APART * (x[-1] - x[0])
        if np.argmax(np.where(is_near, y, 0)) == at:
            yield at
