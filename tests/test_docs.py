"""The examples in the README and docs/ are run, page by page and in order, in an empty folder.

A `console` block holds commands after "$ ", each followed by what it prints. There a line "..." stands for
any lines, and "..." in a line for any text. A `python` block is run, and a `text` block straight after it is
what it prints. `<!-- file: NAME -->` before a block saves the block under that name.
"""

import io
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(
    r"(?:<!-- file: (\S+) -->\s*)?^```(\w*)\n(.*?)^```$(?:\s*^```text\n(.*?)^```$)?", re.M | re.S
)


def name_of(page):
    return page.name


def shows(expected, printed):
    """Spacing does not count, so that a page may wrap a long line."""
    pieces = [re.escape(" ".join(piece.split())) for piece in expected.split("...")]
    return re.fullmatch(".*?".join(pieces), " ".join(printed.split())) is not None


def test_the_comparison_can_fail():
    assert shows("Leave at ...\n...\nBack", "Leave at 9:00\nRide\nBack\n")
    assert not shows("Leave at 9:00\n...", "Leave at 9:05\nRide\n")
    assert not shows("Leave", "Leave\nRide\n")


def run_console(block, railbee, monkeypatch):
    for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.M)[1:]:
        line, _, expected = example.partition("\n")
        command, _, saved_as = line.partition(" > ")
        program, *arguments = shlex.split(command)
        if program == "cat":
            assert shows(expected, Path(*arguments).read_text(encoding="utf-8-sig"))
            continue
        assert program == "railbee", f"only railbee and cat can be run: {line}"
        # In a chat, the lines after "> " are what the rider types.
        typed = re.findall(r"^> (.*\n)", expected, flags=re.M)
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(typed)))
        done = railbee(*arguments)
        if saved_as:
            Path(saved_as.strip()).write_text(done.out, encoding="utf-8")
        out = "" if saved_as else done.out
        printed = (out, out + done.err, done.err + out) if done.status != 2 else (out + done.err,)
        assert any(shows(expected, text) for text in printed), f"$ {line}\n{out}{done.err}"


@pytest.mark.parametrize(
    "page", [p for p in PAGES if re.search("```(console|python)", p.read_text("utf-8"))], ids=name_of
)
def test_the_examples_print_what_the_page_shows(page, railbee, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    variables = {}
    for name, language, body, output in BLOCK.findall(page.read_text(encoding="utf-8")):
        if name:
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(body, encoding="utf-8")
        elif language == "console":
            run_console(body, railbee, monkeypatch)
        elif language == "python":
            exec(body, variables)
            printed = capsys.readouterr().out
            assert shows(output or "...", printed), printed


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_every_link_leads_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), flags=re.M)
            assert anchor in [re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings], link


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []
