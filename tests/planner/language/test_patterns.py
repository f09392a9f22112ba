"""The pattern language, the patterns' spelling, and a language that is data alone."""

import re
from pathlib import Path

import pytest

import planner.language
from benchmarks.language import NOW
from planner.folders import DATA
from planner.language.grammar import lexicon
from planner.language.grammar.kinds import Kind
from planner.language.reading import Answer, read
from planner.language.scoring import patterns
from planner.language.scoring.patterns import compile_pattern, follow, section
from tests.planner.language.briefly import table, understood

SECTIONS = sorted({path.stem for path in (DATA / "language" / "patterns").glob("*.yaml")} - {"classes"})


@pytest.mark.parametrize(
    ("pattern", "spans", "found"),
    [
        ("a b", "a b", []),
        ("a b", "a small b", []),
        ("a ~ b", "a small b", None),
        ("a? b", "b", []),
        ("a* @b", "a a b b", [3]),
        ("a|c b", "c b", []),
        ("a&c", "a", None),
        ("a&!c", "a+c", None),
        ("a&c", "a+c", []),
        (".. b", "a a b", []),
        (".. b", "a break b", None),
        ("... b", "a break b", []),
        ("a b", "a", None),
        ("a* b", "a " * patterns.REACH + "b", None),
    ],
)
def test_what_a_pattern_matches(pattern, spans, found):
    tags = [{"subject"}, *(set(span.split("+")) for span in spans.split())]
    assert follow(compile_pattern("x", f"1 _ {pattern}").right, tags, 0, 1, frozenset({"small"})) == found


@pytest.mark.parametrize("text", ["1 a b", "1 _ _", "1 _ if nowhere:a"])
def test_a_malformed_pattern_is_named(text):
    with pytest.raises(ValueError, match=text):
        compile_pattern("x", text)


def test_every_tag_in_a_pattern_is_one_that_a_span_can_have():
    """A misspelt tag would match nothing, in silence."""
    source = "".join(
        p.read_text(encoding="utf-8") for p in Path(planner.language.__file__).parent.rglob("*.py")
    )
    rules = [pattern for name in SECTIONS for pattern in section(name).patterns]
    known = {*Kind, *lexicon.lexicon(False).classes, *re.findall(r'"(\w+)"', source), "overrides"}
    known |= {f"={rule.label}" for rule in rules} | {f"or_{kind}" for kind in known}
    for rule in rules:
        elements = (rule.subject, *rule.left, *rule.right)
        sets = [e.any_of for e in elements] + [c.tags for c in rule.conditions]
        sets += [tags for e in elements for choice in e.choices for tags in (*choice.needs, choice.forbids)]
        assert {tag for tags in sets for tag in tags if tag and tag[0] != '"'} <= known, rule.text


def test_roles_that_score_alike_are_a_question(klang_valley):
    last = read("Gombak, KLCC", klang_valley, NOW).request
    (question,) = read("my friend said Imbi is nice", klang_valley, NOW, last).questions
    yes, no = (
        read("my friend said Imbi is nice", klang_valley, NOW, last, answers=[Answer.to(question, choice)])
        for choice in question.choices
    )
    assert [stop.name for stop in yes.request.stops] == ["KLCC", "Imbi"]
    assert no.request is None and no.small_talk


INDONESIAN_WORDS = """
from: dari
go: mau ke, pengen ke
then: habis itu, terus
back: pulang
before: sebelum
not: nggak, gak usah
hour_is: jam
hour_past: {after: lewat, before: kurang}
half_hour: {before: setengah}
unit: {1: menit}
day_part: {afternoon: "sore, siang"}
weekday: {0: senin, 3: kamis}
numeral: {8: delapan}
train_time: {last: kereta terakhir}
act: {thanks: makasih ya}
small: gue, dong, aja, sih
everyday: banget macet titik kumpul
"""
INDONESIAN_PATTERNS = """
places:
  start: 8 "kumpul" at _
"""


@pytest.fixture
def indonesian(tmp_path, monkeypatch):
    (tmp_path / "id").mkdir()
    (tmp_path / "id" / "words.yaml").write_text(INDONESIAN_WORDS, encoding="utf-8")
    (tmp_path / "id" / "patterns.yaml").write_text(INDONESIAN_PATTERNS, encoding="utf-8")
    monkeypatch.setattr(lexicon, "LANGUAGE_FOLDERS", [*lexicon.LANGUAGE_FOLDERS, tmp_path])
    caches = (lexicon.lexicon, section, patterns.own_patterns, patterns.possible_patterns)
    for cache in caches:
        cache.cache_clear()
    yield
    for cache in caches:
        cache.cache_clear()


def test_indonesian_is_data_alone(klang_valley, indonesian):
    for text, expected in table("""
        jam 9 lewat 15 dari Gombak, Imbi 45 menit => Gombak > Imbi stay=45m | depart=09:15
        dari Gombak jam 3 kurang 10 sore, Imbi => Gombak > Imbi | depart=14:50
        Kamis jam setengah 10 dari Gombak, Imbi => Gombak > Imbi | date=2026-12-24 depart=09:30
        gue pengen ke Imbi habis itu Pudu, gak usah KLCC, kumpul di Gombak aja => Gombak > Imbi, Pudu
        Gombak, Imbi, pulang sebelum jam delapan malam => Gombak > Imbi | back_by=20:00
    """):
        assert understood(text, klang_valley) == expected
    asked = read("kereta terakhir dari Imbi dong", klang_valley, NOW)
    assert (asked.intent, asked.language) == ("last_train", "id")
