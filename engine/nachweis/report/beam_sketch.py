"""Sketches a beam as SVG: its supports and dimensions, and its loads. Heights are in points."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import numpy as np

from nachweis.evaluation.beam_forces import Applied, System
from nachweis.report.drawing import ACCENT, GREY, INK, PALE, canvas, figure_number, plain
from nachweis.results.beam_system import Stretch
from nachweis.rulebook.rule import Rule
from nachweis.statics.beam import Beam
from nachweis.text import Language
from nachweis.units.registry import Unit

_LEFT, _WIDTH, _MARGIN = 0.01, 0.98, 0.05  # alike in all figures, so that they line up
_LAYER, _ARROW, _ROW = 15, 26, 11
_LETTER = 0.011  # of the beam's length
ON_WHITE = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85}


def beam_axes(sheet: Any, bottom: float, height: float, start: float, end: float) -> Any:
    axes = sheet.add_axes((_LEFT, bottom, _WIDTH, height))
    axes.set_xlim(start - _MARGIN * (end - start), end + _MARGIN * (end - start))
    return axes


@contextmanager
def _sketch(beam: Beam, low: float, high: float, out: io.StringIO) -> Iterator[Any]:
    with canvas((high - low) / 72, out) as sheet:
        axes = beam_axes(sheet, 0, 1, 0, beam.length)
        axes.set_ylim(low, high)
        axes.set_axis_off()
        yield axes


def _draw_beam(axes: Any, beam: Beam, y: float, size: float) -> None:
    axes.plot([0, beam.length], [y, y], color="black", lw=size / 4, solid_capstyle="butt")
    heights = np.full(len(beam.supports), y - 0.65 * size)
    axes.plot(beam.supports, heights, "^", ms=size, mfc="white", mec="black", mew=0.8)


def _rows(spans: Sequence[tuple[float, float]]) -> list[int]:
    """For each, the lowest row in which it overlaps no earlier one."""
    rows: list[int] = []
    for start, end in spans:
        taken = {r for r, (a, b) in zip(rows, spans, strict=False) if a < end and start < b}
        rows.append(min(set(range(len(taken) + 1)) - taken))
    return rows


def _rows_of_texts(places: Sequence[float], texts: Sequence[str], length: float) -> list[int]:
    halves = (len(text) * _LETTER * length / 2 for text in texts)
    return _rows([(x - half, x + half) for x, half in zip(places, halves, strict=True)])


def system_svg(beam: Beam, stretches: Sequence[Stretch], unit: Unit, lang: Language) -> str:
    def length(value: float) -> str:
        return figure_number(value, unit, lang, with_unit=True)

    out = io.StringIO()
    titles = [
        f"{plain(s.title.get(lang))}: {figure_number(s.start, unit, lang)} – {length(s.end)}"
        for s in stretches
    ]
    middles = [float(np.clip((s.start + s.end) / 2, 0, beam.length)) for s in stretches]
    heights: dict[int, float] = {}
    for is_above, first, pitch in ((True, 9, _ROW), (False, -15, -_ROW)):
        own = [n for n, stretch in enumerate(stretches) if stretch.is_above == is_above]
        rows = _rows_of_texts([middles[n] for n in own], [titles[n] for n in own], beam.length)
        heights |= {n: first + pitch * row for n, row in zip(own, rows, strict=True)}
    with _sketch(beam, -56, _ROW + max([0, *heights.values()]), out) as axes:
        _draw_beam(axes, beam, 0, 10)
        for n, stretch in enumerate(stretches):
            y = 3.5 if stretch.is_above else -3.5
            ends = [stretch.start, stretch.end]
            axes.plot(ends, [y, y], color=ACCENT, lw=2.5, solid_capstyle="butt")
            axes.text(middles[n], heights[n], titles[n], ha="center", color=ACCENT)
        circle = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "lw": 0.6}
        for number, x in enumerate(beam.supports, 1):
            axes.text(x, -23, str(number), ha="center", va="center", bbox=circle)
        ends = sorted({end for part in beam.parts.values() for end in part})
        axes.plot(ends, [-48] * len(ends), color=GREY, lw=0.6, marker=(2, 0, -45), ms=7)
        axes.vlines(ends, -53, -34, color=GREY, lw=0.4)
        for start, end in pairwise(ends):
            axes.text((start + end) / 2, -45, length(end - start), ha="center", bbox=ON_WHITE)
    return out.getvalue()


class _Action:
    """The loads of one action: those along the beam in layers, and the forces on top."""

    def __init__(
        self, loads: list[Applied], rules: Mapping[str, Rule], length: float, lang: Language
    ) -> None:
        self.places = sorted({x for applied in loads for x in applied.load} - {0, length})

        def text(applied: Applied) -> str:
            return figure_number(applied.size[0], rules[applied.name].unit, lang, with_unit=True)

        lines = [applied for applied in loads if not applied.load.is_point]
        points = [applied for applied in loads if applied.load.is_point]
        layers = _rows([applied.load for applied in lines])
        rows = _rows_of_texts([p.load.start for p in points], list(map(text, points)), length)
        self._lines = list(zip(lines, map(text, lines), layers, strict=True))
        self._points = list(zip(points, map(text, points), rows, strict=True))
        self._length, self._top = length, 3 + _LAYER * (max(layers, default=-1) + 1)
        self.height = self._top + (_ARROW + _ROW * max(rows) if rows else 0)

    def draw(self, axes: Any, y: float) -> None:
        for applied, text, layer in self._lines:
            (start, end), low = applied.load, y + 3 + _LAYER * layer
            high = low + _LAYER - 2
            axes.fill_between([start, end], low, high, facecolor=PALE, edgecolor=INK, lw=0.6)
            places = np.linspace(start, end, 2 + int(28 * (end - start) / self._length))
            axes.vlines(places, low, high, color=INK, lw=0.4)
            _heads(axes, places, low + 1.5, high - 1.5, applied, 3)
            x, side = (start + end) / 2, "center"
            if end - start < (len(text) + 2) * _LETTER * self._length:  # it would hide the load
                x, side = (end, "left") if x < self._length / 2 else (start, "right")
                text = f" {text} "
            box = ON_WHITE | {"alpha": float(side == "center")}
            axes.text(x, (low + high) / 2 - 0.5, text, ha=side, va="center", bbox=box)
        for applied, text, row in self._points:
            x, high = applied.load.start, y + self._top + _ARROW + _ROW * (row - 1)
            below = (n + 1 for a, _, n in self._lines if a.load.start <= x <= a.load.end)
            low = y + 2 + _LAYER * max(below, default=0)
            axes.vlines([x], low + 2, high, color=INK, lw=1.3)
            _heads(axes, np.array([x]), low + 2.5, high - 2.5, applied, 5)
            axes.text(x, high + 2, text, ha="center", bbox=ON_WHITE)


def _heads(axes: Any, x: Any, low: float, high: float, applied: Applied, size: float) -> None:
    y, marker = (low, "v") if applied.size[0] > 0 else (high, "^")
    axes.plot(x, np.full(len(x), y), marker, color=INK, ms=size, mew=0)


def loads_svg(
    system: System, titles: Mapping[str, str], rules: Mapping[str, Rule], unit: Unit, lang: Language
) -> str:
    """`titles` has the actions that are to be drawn."""
    out, beam = io.StringIO(), system.beam
    actions = {
        title: _Action([a for a in system.loads if a.action == name], rules, beam.length, lang)
        for name, title in titles.items()
    }
    heights = [action.height + 30 + _ROW * bool(action.places) for action in actions.values()]
    with _sketch(beam, -sum(heights), 0, out) as axes:
        for index, (title, action) in enumerate(actions.items()):
            top = -sum(heights[:index])
            y = top - action.height - 17
            axes.text(-_MARGIN * beam.length, top - 11, plain(title), weight="bold")
            action.draw(axes, y)
            _draw_beam(axes, beam, y, 6)
            axes.vlines(action.places, y - 9, y, color=GREY, lw=0.4)
            texts = [figure_number(x, unit, lang, with_unit=True) for x in action.places]
            rows = _rows_of_texts(action.places, texts, beam.length)
            for x, text, row in zip(action.places, texts, rows, strict=True):
                if not row:  # the table of inputs has those that find no room
                    axes.text(x, y - 17, text, ha="center", color=GREY, size=7)
    return out.getvalue()
