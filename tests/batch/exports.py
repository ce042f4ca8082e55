"""Runs invented tables against the shipped examples.

By the worked example behind `joint-beam`, 420 kN pass and 650 kN do not: its stirrups have little
to spare. In `dowel-beam`, 139 kN use 75 % of a dowel, so that 130 kN pass and 400 kN fail.
"""

import json

import openpyxl

from support import BEAM, ROOT, run, words

JOINT = ROOT / "examples" / "joint-beam.yaml"
SLAB = ROOT / "examples" / "girder-slab-ec2.yaml"
DOWEL = BEAM


class Export:
    def __init__(self, folder):
        self.folder, self.path = folder, folder / "t.csv"

    def save(self, text, encoding="utf-8"):
        self.path = self.folder / "t.csv"
        self.path.write_bytes(text.encode(encoding))
        return self

    def save_workbook(self, text, merged=(), formats=()):
        """From semicolons, with the numbers as numbers."""
        book = openpyxl.Workbook()
        for line in text.splitlines():
            book.active.append([_typed(cell) for cell in line.split(";")])
        for cells in merged:
            book.active.merge_cells(cells)
        for cell, number_format in dict(formats).items():
            book.active[cell].number_format = number_format
        self.path = self.folder / "t.xlsx"
        book.save(self.path)
        return self

    def run(self, *options, case=JOINT):
        return run("batch", self.path, "--case", case, *options)

    def rows(self, *options, case=JOINT):
        done = self.run("--format", "json", *options, case=case)
        assert done.exit_code != 2, done.stderr
        return json.loads(done.stdout)

    def verdicts(self, *options, case=JOINT):
        return [row["verdict"] for row in self.rows(*options, case=case)]

    def read_as(self, name, *options, case=JOINT):
        rows = self.rows("--value", name, *options, case=case)
        return [row["values"][name]["value"] for row in rows]

    def told(self, *options, case=JOINT):
        return words(self.run(*options, case=case).stderr)

    def refusal(self, *options, case=JOINT):
        done = self.run(*options, case=case)
        assert (done.exit_code, done.stdout) == (2, ""), done.stderr
        return words(done.stderr)


def _typed(cell):
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return cell or None
