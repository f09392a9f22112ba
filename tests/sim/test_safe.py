import pytest

from benchmarks.simulation_safe import trial
from planner.formats.request_file import request_from_mapping
from planner.model.options import Options
from sim.safe import safer_plan
from sim.settings import Settings
from sim.simulate import simulate
from tests.planner.planning.tours import planned
from tests.sim.plans import at, profile
from tests.toy import DAY, toy_network

# By way of B is the fastest, with nothing to spare at the change. The Green takes ten minutes more.
TIGHT = """
    Red: A 8:00, B 8:10
    Blue: B 8:12, C 8:30
    Green: A 8:05, C 8:40
"""
NEXT_BLUE = "Blue: B 9:12, C 9:30"


@pytest.fixture
def safer(tmp_path):
    def find(timetable, figures="start_s: 60, start_spread: 0.5", progress=None, for_rider=False, **fields):
        request = request_from_mapping({"start": "A", "end": "C", "date": DAY, "depart": "8:00"} | fields)
        settings = Settings(runs=200, profiles=tuple(profile(tmp_path, figures)))
        return safer_plan(request, toy_network(timetable), Options(), settings, progress, for_rider), settings

    return find


def test_a_tight_change_is_given_up_and_the_note_says_what_that_costs_and_gains(safer):
    found, settings = safer(TIGHT + NEXT_BLUE)
    assert (found.fastest.finish, found.itinerary.finish) == (at("8:30"), at("8:40"))
    # The 90th percentile of a train's lateness is 60 s × e^(1.28 × 0.5) = 114 s.
    assert found.itinerary.notes[-1].startswith(
        "A safer plan: on paper it finishes 10 min later than the fastest. "
        "In 200 fresh runs, 9 in 10 finish by 08:42, against 09:32 for the fastest"
    )
    assert not found.itinerary.proven_optimal
    assert simulate(found.itinerary, toy_network(TIGHT + NEXT_BLUE), settings) == found.report


def test_a_riders_note_does_not_speak_of_runs(safer):
    found, _ = safer(TIGHT + NEXT_BLUE, for_rider=True)
    assert "9 times in 10 you finish by 08:42, against 09:32" in found.itinerary.notes[-1]


def test_the_figures_come_from_other_draws_than_the_choice(safer, monkeypatch):
    seeds = []

    def recording(plan, network, settings, progress):
        seeds.append(settings.seed)
        return simulate(plan, network, settings, progress)

    monkeypatch.setattr("sim.safe.simulate", recording)
    found, _ = safer(TIGHT + NEXT_BLUE)
    assert found.report.seed == found.fastest_report.seed
    assert seeds[:-2]
    assert found.report.seed not in seeds[:-2]


def test_where_the_fastest_strands_the_rider_the_gain_is_said_in_strandings(safer):
    found, _ = safer(TIGHT)
    assert found.report.stranded_share == 0
    assert "you are stranded in no run, against" in found.itinerary.notes[-1]


def test_with_punctual_trains_the_fastest_is_the_safest(safer):
    found, _ = safer(TIGHT + NEXT_BLUE, "longest_s: 0")
    assert found.itinerary.legs == found.fastest.legs
    assert found.itinerary.notes[-1].startswith("This is also the safest of the 2 plans")


def test_safety_is_not_bought_with_a_stop(safer):
    found, _ = safer(TIGHT, stops=["B"], stay="2m")
    assert (found.itinerary.order, found.compared) == (("B",), 1)


def test_what_ifs_are_kept_but_do_not_steer_the_choice(safer):
    found, _ = safer(TIGHT + NEXT_BLUE, delays=["suspend Green"])
    assert (found.itinerary.finish, len(found.itinerary.request.delays)) == (at("8:40"), 1)


def test_a_tour_that_does_not_fit_comes_back_as_it_is(safer):
    found, _ = safer(TIGHT, back_by="8:20")
    assert (found.itinerary.reaches_end, found.report) == (False, None)


def test_progress_only_goes_forward_and_reaches_the_end(safer):
    seen = []
    safer(TIGHT + NEXT_BLUE, progress=lambda done, total: seen.append(done / total))
    assert (seen == sorted(seen), seen[-1]) == (True, 1)


def test_on_a_komuter_tour_with_a_tight_change_the_90th_percentile_is_lower(klang_valley):
    stays = {"Titiwangsa": "43m", "Batu Kentonmen": "44m", "KLIA Terminal 2": "51m", "Kuang": "40m"}
    stops = [{"station": station, "stay": stay} for station, stay in stays.items()]
    tour = planned(klang_valley, stops, start="Subang Jaya", date="2027-03-28", depart="9:09")
    fastest, safer = trial(tour, klang_valley, runs=150).p90
    assert safer < fastest
