"""A check that fails only by a cautious estimate is open, and says why."""

import pytest

from support import DAY, run, words, write_yaml

RULES = """
measured: {input: boolean}
load: {input: number, unit: kN}
rough: {condition: not measured, cautious: {en: Measure the load., de: Messen Sie die Last.}}
holds: {check: load * (1.2 if rough else 1) <= 10*kN}
"""


def case(**inputs):
    return {"document": "DEMO", "date": DAY, "inputs": inputs}


ROWS = [(8, False, "pass"), (9, False, "open"), (11, False, "fail"), (9, True, "pass")]


@pytest.mark.parametrize(("load", "measured", "verdict"), ROWS)
def test_single_case(folder, load, measured, verdict):
    result = folder.add(RULES).load().check(case(load=load, measured=measured))
    assert result.verdict == verdict
    doubts = [(doubt["kind"], doubt["affects"], doubt["text"]) for doubt in result.doubts()]
    assert doubts == [("estimate", ["holds"], "Measure the load.")] * (verdict == "open")


def test_rows(folder):
    loads, measured, verdicts = zip(*ROWS, strict=True)
    many = folder.add(RULES).load().check_many(case(), {"load": loads, "measured": measured})
    assert tuple(many.verdict) == verdicts
    assert many.reasons().tolist() == [None, "Measure the load.", None, None]


def test_terminal(folder, tmp_path):
    path = write_yaml(tmp_path / "case.yaml", case(load=9, measured=False))
    result = run("check", path, "--rules", folder.add(RULES).path, "--lang", "de")
    assert result.exit_code == 3
    assert "Unklar Messen Sie die Last." in words(result.stdout)
