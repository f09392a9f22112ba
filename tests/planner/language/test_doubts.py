import json
import pickle

import pytest

from benchmarks.language import NOW
from planner.language.reading import LONGEST_MESSAGE, Answer, read
from planner.model.request import MOST_STOPS
from tests.planner.language.briefly import table, understood

# message => what is asked about => an answer => the request that follows
SETTLED = """
    Ara Damansara, Damansara, KLCC => Damansara => Kota Damansara => Ara Damansara > Kota Damansara, KLCC
    Gombak, Serdang Raya 1h => Serdang Raya => Serdang Raya Utara => Gombak > Serdang Raya Utara stay=60m
    Gombak, Sunway => Sunway => Sunway Lagoon => Gombak > Sunway Lagoon
    Gombak, IKEA => IKEA => IKEA Cheras => Gombak > Cochrane
    Gombak, Hogwarts, Imbi => Hogwarts => skip => Gombak > Imbi
    gombak mont zorblax imbi => mont zorblax => Semantan => Gombak > Semantan, Imbi
    from gombak to penang => penang => Imbi => Gombak > | end=Imbi
    Gombak, Ampang Zorblax => Ampang Zorblax => Ampang => Gombak > Ampang
    Gombak, Gombak Sentral, Imbi => Gombak Sentral => Pudu => Gombak > Pudu, Imbi
    Gombak, Taman Melawati => Taman Melawati => Pudu => Gombak > Pudu
    Gombak, Taman Megah => Taman Megah => Pudu => Gombak > Pudu
    Gombak, Ipoh => Ipoh => Jalan Ipoh => Gombak > Jalan Ipoh
    Gombak, USJ 99 => USJ 99 => USJ 7 => Gombak > USJ 7
    Gombak, the museum, Imbi => museum => Muzium Negara => Gombak > Muzium Negara, Imbi
    Gombak, id:NOWHERE => id:NOWHERE => id:MR5 => Gombak > Imbi
    KL, Imbi => KL => KL Sentral => KL Sentral > Imbi
    鹅唛、新加坡、燕美 => 新加坡 => Pudu => Gombak > Pudu, Imbi
    from my hotel to Imbi => hotel => Pudu => Pudu > | end=Imbi
    Gombak, Imbi or Pudu => Imbi or Pudu => Pudu => Gombak > Pudu
    from Gombak from Pudu Imbi => Gombak => Pudu => Pudu > Imbi
    Gombak, Imbi 90 => 90 => 90 min => Gombak > Imbi stay=90m
    Gombak, Imbi 30 hours => 30 hours => 3h => Gombak > Imbi stay=180m
    Gombak, Imbi 1h, movie 2h, Pudu => 2h => skip => Gombak > Imbi stay=60m, Pudu
    Gombak 13pm, Imbi => 13pm => 1pm => Gombak > Imbi | depart=13:00
    Gombak 5pm, Imbi, back by 3pm => 3pm => 9pm => Gombak > Imbi | depart=17:00 back_by=21:00
    Gombak 9am, start 10am, Imbi => 9am => 10am => Gombak > Imbi | depart=10:00
    Gombak, Imbi 2月30日 => 2月30日 => esok => Gombak > Imbi | date=2026-12-22
    Gombak, Imbi 20/12 => 20/12 => 22/12 => Gombak > Imbi | date=2026-12-22
    Gombak, Imbi 12/25 => 12/25 => Fri 25 Dec 2026 => Gombak > Imbi | date=2026-12-25
    Gombak, Imbi Friday 26 Dec => Friday => Fri 25 Dec 2026 => Gombak > Imbi | date=2026-12-25
    Gombak, Imbi this weekend => weekend => Sun 27 Dec 2026 => Gombak > Imbi | date=2026-12-27
    Gombak, Imbi, avoid Hogwarts line => Hogwarts => KL Monorail => Gombak > Imbi | avoid=KL Monorail
    Gombak, Imbi, avoid => avoid => monorail => Gombak > Imbi | avoid=KL Monorail
    to Imbi =>  => Gombak => Gombak > | end=Imbi
    Gombak =>  => Imbi => Gombak > | end=Imbi
    Gombak =>  => visit Imbi => Gombak > Imbi
"""


@pytest.mark.parametrize(("text", "about", "choice", "expected"), table(SETTLED))
def test_one_question_whose_answer_settles_it(klang_valley, text, about, choice, expected):
    reading = read(text, klang_valley, NOW)
    (question,) = pickle.loads(pickle.dumps(reading.questions))
    assert (reading.request, reading.small_talk, question.about) == (None, False, about)
    stored = Answer.load(json.loads(json.dumps(Answer.to(question, choice))))
    assert understood(text, klang_valley, answers=[stored]) == expected
    for offered in question.choices:
        assert read(text, klang_valley, NOW, answers=[Answer.to(question, offered)]).request


def test_an_ambiguous_name_offers_every_station_that_bears_it(klang_valley):
    (question,) = read("Bangsar, Damansara", klang_valley, NOW).questions
    assert set(question.choices) == {s.name for s in klang_valley.stations if "Damansara" in s.name}


def test_answers_build_on_each_other(klang_valley):
    text, answers = "Gombak, Hogwarts 2h, Narnia", []
    for choice, about in [("Damansara", "Hogwarts"), ("Ara Damansara", "Damansara"), ("skip", "Narnia")]:
        question = read(text, klang_valley, NOW, answers=answers).questions[0]
        assert question.about == about
        answers.append(Answer.to(question, choice))
    assert understood(text, klang_valley, answers=answers) == "Gombak > Ara Damansara stay=120m"


@pytest.mark.parametrize(
    "text", ["", "🙂", "thanks!", "what's the weather like today?", "selamat pagi", "你好"]
)
def test_small_talk(klang_valley, text):
    reading = read(text, klang_valley, NOW)
    assert reading.small_talk and reading.request is None and reading.questions


def test_limits_are_named(klang_valley):
    too_many = "Gombak, " + "Imbi, Pudu, " * MOST_STOPS + "in this order"
    assert str(MOST_STOPS) in read(too_many, klang_valley, NOW).questions[0].text
    assert "too long" in read("a" * (LONGEST_MESSAGE + 1), klang_valley, NOW).questions[0].text
