import pickle
import re
from pathlib import Path
from string import Formatter

import pytest

from planner.folders import DATA
from planner.phrases import LANGUAGES, catalogue, say, translate

ROOT = Path(__file__).parent.parent
AREAS = sorted({path.stem for path in (DATA / "messages").glob("*/*.yaml")})
SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for package in ("planner", "sim", "bot", "railbee")
    for path in (ROOT / package).rglob("*.py")
)


def blanks(sentence):
    return {name for _, name, _, _ in Formatter().parse(sentence) if name}


@pytest.mark.parametrize("language", LANGUAGES[1:])
@pytest.mark.parametrize("area", AREAS)
def test_each_language_has_every_sentence_with_the_same_blanks(area, language):
    english, other = (
        {key: blanks(text) for key, text in catalogue(code, area).items()} for code in ("en", language)
    )
    assert other == english


@pytest.mark.parametrize("area", AREAS)
def test_the_code_and_the_catalogue_name_the_same_sentences(area):
    keys = set(catalogue("en", area))
    assert set(re.findall(rf'say\(\s*"{area}\.(\w+)"', SOURCE)) - keys == set()
    # A key may be put together at run time: f"area.stem_{kind}".
    named = [
        re.sub(r"\{.*?\}", r"\\w+", key) for key in re.findall(rf'"{area}\.((?:\w|\{{.*?\}})+)"', SOURCE)
    ]
    unused = {key for key in keys if not any(re.fullmatch(f"{name}(_\\w+)?", key) for name in named)}
    assert unused == set()


def test_a_phrase_survives_a_trip_to_another_process_and_keeps_braces_as_text():
    phrase = pickle.loads(pickle.dumps(say("plan.avoided", station="{0} {station}")))
    assert phrase == "You asked to avoid {0} {station}."
    assert translate(phrase, "ms") == "Anda minta supaya {0} {station} dielakkan."
