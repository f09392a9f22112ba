from dataclasses import replace
from pathlib import Path

import pytest

from planner.model.errors import InputError
from sim.delays.profile import Delays, Profile, RiderHabits, Section
from sim.delays.profile_file import profiles_text, read_profiles
from sim.delays.profile_lookup import delay_model_for
from sim.settings import Settings
from tests.sim.plans import ride
from tests.toy import toy_network

STORED = Path(__file__).parents[2] / "stored" / "profile-1.yaml"
TRAINS = "Red: A 8:00, B 8:10\n Blue: B 8:15, C 8:30\n KJ: C 9:00, A 9:20"


def written(folder, text, name="mine.yaml", encoding="utf-8"):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, encoding)
    return folder / name


def test_the_stored_sample_of_format_1_opens():
    (red, metros), rider = read_profiles(STORED)
    delays = Delays(90, 1.1, 0.05, 240, 95, 0.2, 460, 0.95, 0.4, 6000, 0.1)
    assert red == Profile(delays, ("Red",), (), "Asia/Kuala_Lumpur", True, "a month of departures")
    assert (metros.modes, metros.measured, rider) == (("metro", "tram"), False, RiderHabits(0.15, 0.2, 300))


def test_the_stored_sample_with_sections_opens_and_is_written_as_it_was():
    path = STORED.with_name("profile-1-sections.yaml")
    (red,), _ = read_profiles(path)
    assert red.sections == {
        ("", "A"): Section(0, 0, 1, 1.5, 90, 0),
        ("A", "007"): Section(240, -12, 1.4, 0.6, 30, 19),
    }
    assert profiles_text((red,)) == path.read_text(encoding="utf-8")


def test_a_written_profile_reads_back(tmp_path):
    profiles = (Profile(Delays(start_s=1.5, incidents_per_hour=0.0001), ("007", "NO"), source="a: b"),)
    assert read_profiles(written(tmp_path, profiles_text(profiles))).profiles == profiles


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_profile_may_be_saved_and_spelt_as_people_do(tmp_path, encoding):
    text = "Profiles:\r\n- Lines: Red\r\n  Start s: 1,5\r\n  Source: café\r\n"
    (profile,) = read_profiles(written(tmp_path, text, encoding=encoding)).profiles
    assert profile == Profile(Delays(start_s=1.5), ("Red",), source="café")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2\nnew_key: 1", "reads format 1"),
        ("profiles: [{lines: [Red], jiter_s: 5}]", 'Did you mean "jitter_s"'),
        ("profiles: [{lines: [Red], start_s: -5}]", "start_s must be between 0 and"),
        ("profiles: [{lines: [Red], start_s: .nan}]", "not a number"),
        ("profiles: [{lines: [Red], start_s: [1]}]", "expected one value"),
        ("profiles: [{start_s: 5}]", 'which "lines" or "modes"'),
        ("profiles: [{modes: [zeppelin]}]", "unknown mode"),
        ("profiles: [{lines: [Purple]}]", "none of its profiles is for a line of toy"),
        ("profiles: [{lines: [Red], sections: A}]", '"sections" is a list'),
        ("profiles: [{lines: [Red], sections: [{from: A}]}]", 'section 1: say which stop it leads "to"'),
        ("profiles: [{lines: [Red], sections: [{to: A}, {to: A}]}]", "section 2: it is listed twice"),
        ("profiles: [{lines: [Red], sections: [{to: A, lost_s: -9000}]}]", "between -3600 and 3600"),
        ("profiles: []", "needs a list"),
    ],
)
def test_a_bad_profile_is_refused_with_its_cause(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        delay_model_for(toy_network(TRAINS), Settings(profiles=(written(tmp_path, text),)))


def test_a_given_profile_goes_before_a_stored_one_and_that_before_the_built_in(tmp_path, home):
    written(home / "profiles", "profiles: [{lines: [red, Blue], source: stored}]")
    given = written(tmp_path, "profiles: [{lines: [Red], source: given}]")
    lines = delay_model_for(toy_network(TRAINS), Settings(profiles=(given,))).lines
    assert [line.source for line in lines] == [
        "given",
        "stored",
        "press counts of Rapid KL stoppages in 2025",
    ]


def test_a_route_id_from_another_country_does_not_get_kuala_lumpurs_profile():
    abroad = replace(toy_network(TRAINS), timezone="Europe/Bucharest")
    assert delay_model_for(abroad, Settings()).lines[2].source == "the default for a railway"


def test_in_the_klang_valley_only_the_komuter_lines_are_measured(klang_valley):
    profiles = zip(klang_valley.lines, delay_model_for(klang_valley, Settings()).lines, strict=True)
    named = {line.id: profile.measured for line, profile in profiles if profile.lines}
    assert {line for line, measured in named.items() if measured} == {"KC05_KB18", "KA15_KD19"}
    assert named.keys() >= {"KJ", "AG", "PH", "KGL", "PYL", "MR", "BRT", "SA"}


def test_a_misspelt_line_is_named_in_the_report(tmp_path):
    (tmp_path / "mine.yaml").write_text("profiles: [{lines: [Red, Bleu], start_s: 60}]")
    report = ride("Red: A 8:00, B 8:10", "Red1 A 8:00 B 8:10", profiles=[tmp_path / "mine.yaml"])
    assert report.notes == (
        "These lines of your delay profiles are not in toy, so they were not used: Bleu.",
    )
