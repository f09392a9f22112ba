"""Labelled messages, and messages of no sense at all."""

import dataclasses
import json
import random
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.language import (
    ASKED,
    NOW,
    RIGHT,
    SETS,
    SHOWN,
    SILENT,
    TELEGRAM_LIMIT,
    cases_in,
    read_case,
    verdict,
)
from planner.formats.request_file import request_from_mapping, request_to_mapping
from planner.language.reading import Answer, read, read_what_if
from planner.model.errors import InputError
from planner.normalise import language_files, listed
from planner.phrases import translate

PIECES = [
    *("KLCC", "Imbi", "Gombak", "USJ 7", "双子塔", "monorail", "Kajang line", "id:KJ1", "klc", "Rasa") * 3,
    *(
        "0",
        "1",
        "12",
        "25",
        "930",
        "2026",
        "99999999",
        "9:30",
        "1/2",
        "31/12",
        "1.5",
        "2h",
        "5pm",
        "9999-12-31",
    ),
    *",,,.:-+()\n、",
]


def misread(path, network):
    return [
        case["text"] for case in cases_in(path) if verdict(case, read_case(case, network), network) != RIGHT
    ]


@pytest.mark.parametrize("name", ["messages", "messages-chatty"])
def test_the_known_answers(shared, klang_valley, name):
    assert misread(shared / "cases" / f"{name}.jsonl", klang_valley) == []


def test_the_model_labelled_sets_have_only_their_known_faults(klang_valley):
    cases = (case for path in sorted(SETS.glob("set-*.jsonl")) for case in cases_in(path))
    verdicts = {case["text"]: verdict(case, read_case(case, klang_valley), klang_valley) for case in cases}
    known = json.loads((SETS / "known-faults.json").read_text(encoding="utf-8"))
    assert {text: judged for text, judged in verdicts.items() if judged != RIGHT} == known


@pytest.mark.parametrize(
    ("text", "label", "expected"),
    [
        ("Gombak, Imbi", {}, RIGHT),
        ("Gombak, Imbi", {"depart": "09:00"}, SILENT),
        ("Gombak, Imbi", {"ask": True}, SILENT),
        ("Gombak, Imbi", {"avoid": ["Monorail"]}, SILENT),
        ("Gombak, Imbi, no KTM", {"avoid": ["Monorail"]}, SILENT),
        ("Gombak, Imbi 1h", {}, SILENT),
        ("Gombak, Pudo", {}, SHOWN),
        ("Gombak, Hogwarts", {}, ASKED),
    ],
)
def test_the_scorer_finds_faults(klang_valley, text, label, expected):
    assert (
        verdict({"start": "Gombak", "stops": ["Imbi"], **label}, read(text, klang_valley, NOW), klang_valley)
        == expected
    )


def check_sound(text, network, **context):
    reading = read(text, network, NOW, **context)
    said = reading.request or reading.what_ifs or reading.here or reading.inquiries
    assert bool(reading.questions) != bool(said), text
    assert all(translate(note, "ms") for note in reading.notes)
    for question in reading.questions:
        assert question.about in text and translate(question.text, "ms")
        read(text, network, NOW, answers=[Answer.to(question, "Pudu")], **context)
    if reading.request:
        request = dataclasses.replace(reading.request, delays=())
        assert request_to_mapping(request_from_mapping(request_to_mapping(request))) == request_to_mapping(
            request
        )
    with suppress(InputError):
        read_what_if(text, network)


def word_salads(count, seed):
    """Few places and numbers among words of every kind, each kind as likely as the next."""
    kinds = [
        [word for text in (words.values() if isinstance(words, dict) else [words]) for word in listed(text)]
        for file in language_files("words.yaml")
        for kind, words in file.items()
        if kind not in ("everyday", "affixes", "script")
    ]
    rng = random.Random(seed)
    for _ in range(count):
        pieces = (
            rng.choice(PIECES if rng.random() < 0.55 else rng.choice(kinds)) for _ in range(rng.randint(1, 9))
        )
        yield rng.choice([" ", " ", " ", ""]).join(pieces)


def test_no_word_salad_crashes(klang_valley):
    last = read("Gombak 9am, KLCC, Imbi 1h, back by 7", klang_valley, NOW).request
    contexts = [{}, {"previous": last}, {"home": "Pudu", "previous": last}, {"start": "Pudu"}]
    for at, text in enumerate(word_salads(600, seed=0)):
        check_sound(text, klang_valley, **contexts[at % len(contexts)])


@settings(max_examples=100)
@given(st.text(st.characters(), max_size=30))
def test_no_text_crashes(klang_valley, text):
    check_sound(text, klang_valley)
    check_sound(f"Gombak, {text} Imbi", klang_valley)


def steps_to_read(text, network):
    """Lines of Python run, which unlike time is the same on every machine."""
    steps = 0

    def count(frame, event, argument):
        nonlocal steps
        steps += 1
        return count

    tracer = sys.gettrace()
    sys.settrace(count)
    try:
        read(text, network, NOW)
    finally:
        sys.settrace(tracer)
    return steps


@pytest.mark.parametrize(
    "piece",
    [
        "Imbi 1h after 2pm, Pudu, ",
        "Imbi 1h each to Pudu at 3pm ",
        "qzx wvk ",
        "1 2.3 ",
        "a",
        "去双子塔两小时",
    ],
)
def test_work_is_linear_in_the_length_of_a_message(klang_valley, piece):
    repeats = TELEGRAM_LIMIT // 8 // len(piece)
    read(piece * 2, klang_valley, NOW)
    quarter, whole = (steps_to_read(piece * count, klang_valley) for count in (repeats, 4 * repeats))
    assert whole < 4.4 * quarter


def test_no_everyday_word_hides_a_day():
    """It would be the cheaper reading, and the day would be lost in silence."""
    files = language_files("words.yaml")
    everyday = {word for file in files for word in file.get("everyday", "").split()}
    days = {
        word
        for file in files
        for words in (
            file.get(kind, "") for kind in ("day", "weekday", "weekend", "feast", "some_day", "month")
        )
        for text in (words.values() if isinstance(words, dict) else [words])
        for word in listed(text)
    }
    assert len(days) > 100 and not days & everyday
