"""What the manual shows must be what the product does."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from nachweis.expressions.functions import CONSTANTS, EXTREMES, FUNCTIONS
from support import BEAM, ROOT, run, words


def page(name):
    return (ROOT / name).read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.+?)^```$", page(name), re.DOTALL | re.MULTILINE)


def test_the_readme_shows_the_real_output():
    (shown,) = re.findall(r"```\n(Z-.+?)```", page("README.md"), re.DOTALL)
    assert run("check", BEAM).stdout.startswith(shown)


def test_the_python_example_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    for program in blocks("docs/embedding.md", "python") + blocks("docs/subcases.md", "python"):
        exec(program, names)
    assert {"result", "many", "checked", "form"} <= names.keys()


@pytest.mark.parametrize(("name", "count"), [("maintenance", 14), ("audit", 4), ("tables", 4)])
def test_a_walk_through_does_what_it_shows(name, count, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    commands = 0
    for kind, block in re.findall(r"^```(\w+)\n(.+?)^```$", page(f"docs/{name}.md"), re.S | re.M):
        if found := re.match(r"# (\S+\.(yaml|csv))\n", block):
            Path(found[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(found[1]).write_text(block[found.end() :], "utf-8")
        for example in block.split("$ nachweis ")[1:] if kind == "console" else ():
            follow(*example.splitlines())
            commands += 1
    assert commands == count


def follow(line, *shown):
    """The lines shown are a part of the output. A comment gives an exit status other than 0."""
    command, _, status = line.partition("# exits ")
    command, _, target = command.partition(" > ")
    done = run(*shlex.split(command))
    assert done.exit_code == int(status or 0), done.output
    if target:
        Path(target.strip()).write_text(done.stdout, "utf-8")
    for part in "\n".join(shown).split("..."):
        assert words(part) in words(done.output.replace("\\", "/")), done.output


def test_every_function_and_constant_is_listed():
    listed = set(re.findall(r"\w+", page("docs/rules.md")))
    assert {*CONSTANTS, *EXTREMES, *FUNCTIONS} <= listed


def test_the_generated_tables_are_up_to_date():
    tool = [sys.executable, ROOT / "tools" / "generate_docs.py", "--check"]
    done = subprocess.run(tool, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
