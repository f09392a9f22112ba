import io
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from planner.views.terminal import render, render_for
from planner.views.text import block, bold, dim, paragraph, plain

BLOCKS = [
    block(bold("Title")),
    block(
        paragraph("Start here", margin="09:00"), paragraph("Blue line ", dim("every 4 min"), margin="~09:02")
    ),
    block(paragraph("then get off", margin=""), paragraph("a note that is long", margin="•"), apart=False),
]


class TerminalChannel(io.StringIO):
    def isatty(self):
        return True


def test_plain_text_lines_nothing_up():
    assert plain(BLOCKS) == (
        "Title\n\n09:00 Start here\n~09:02 Blue line every 4 min\nthen get off\n• a note that is long"
    )


def test_margins_line_up_and_wrapped_lines_hang():
    assert render(BLOCKS, 20).splitlines() == [
        "Title",
        "",
        " 09:00  Start here",
        "~09:02  Blue line",
        "        every 4 min",
        "        then get off",
        "• a note that is",
        "  long",
    ]


def test_a_style_is_closed_on_each_line():
    assert render([block(bold("Bandar Tasik Selatan"))], 14, colour=True) == (
        "\x1b[1mBandar Tasik\x1b[0m\n\x1b[1mSelatan\x1b[0m"
    )


@pytest.mark.parametrize("length", ["11 min", "(11 min)", "1 h 30 min"])
def test_a_number_stays_with_its_unit(length):
    assert render([block(f"to Gombak {length}")], 14) == f"to Gombak\n{length}"


def test_a_table_is_never_wrapped():
    row = "KLCC   09:13   09:15   09:21"
    assert render([block(row, fixed=True)], 14) == row


def test_a_name_cannot_steer_the_terminal():
    assert render([block("A\x1b[2J\x9b\nB")]) == "A[2J B"


@pytest.mark.parametrize(
    ("stream", "settings", "styled", "lines"),
    [
        (io.StringIO, {}, False, 6),
        (TerminalChannel, {}, True, 8),
        (TerminalChannel, {"NO_COLOR": "1"}, False, 8),
        (TerminalChannel, {"TERM": "dumb"}, False, 8),
    ],
)
def test_only_a_terminal_gets_styles_and_wrapping(monkeypatch, stream, settings, styled, lines):
    for name, value in {"NO_COLOR": "", "TERM": "xterm", "COLUMNS": "20", **settings}.items():
        monkeypatch.setenv(name, value)
    text = render_for(stream(), BLOCKS)
    assert ("\x1b[" in text, len(text.splitlines())) == (styled, lines)


@given(st.text("ab1 h·→(新長田", max_size=80), st.integers(20, 50))
def test_wrapping_keeps_every_letter_within_the_width(text, width):
    lines = render([block(paragraph(text, margin="09:00"))], width).splitlines()
    assert max(map(cell_len, lines)) <= width
    assert re.sub(" ", "", "".join(lines)) == "09:00" + text.replace(" ", "")
