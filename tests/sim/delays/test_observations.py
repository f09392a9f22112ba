import pytest

from planner.model.errors import InputError
from sim.delays import observations
from sim.delays.observations import read_observations

HEADER = "date,route_id,trip_id,stop_id,scheduled,actual\n"
PLAIN = HEADER + "2026-06-13,Red,T1,Café,13:00:00,13:01:30\n2026-06-13,Red,T1,B,13:10:00,13:09:45\n"


def read(folder, text, encoding="utf-8"):
    path = folder / "observed.csv"
    path.write_bytes(text.encode(encoding))
    return read_observations([path])


def lateness(found):
    return [seen.late.tolist() for seen in found.lines["Red"]]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((PLAIN, encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")),
        (PLAIN.replace(",", ";").replace("\n", "\r\n"), "utf-8"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (PLAIN.replace(",", " , ").replace("\n", "\n\n,,,,,\n"), "utf-8"),
        ("Delays in June\n\n" + PLAIN.replace(HEADER, "Date,Line,Train,Station,Planned,ACTUAL\n"), "utf-8"),
        (PLAIN.replace("2026-06-13", "13/06/2026"), "utf-8"),
        (PLAIN.replace("2026-06-13", "13 Jun 2026"), "utf-8"),
        (PLAIN.replace("13:00:00", "1:00 PM").replace("13:01:30", "1:01:30 pm"), "utf-8"),
        (PLAIN.replace(",13:", ",2026-06-13 13:"), "utf-8"),
        (PLAIN.replace(",", ";").replace("13:00:00", "0,541666667"), "utf-8"),
        (HEADER + "".join(reversed(PLAIN.splitlines(keepends=True)[1:])), "utf-8"),
    ],
)
def test_observations_read_the_same_however_they_were_saved(tmp_path, text, encoding):
    (seen,) = read(tmp_path, text, encoding).lines["Red"]
    assert (seen.day.isoformat(), seen.stops) == ("2026-06-13", ("Café", "B"))
    assert (seen.scheduled.tolist(), seen.late.tolist()) == ([46800, 47400], [90, -15])


@pytest.mark.parametrize("after_midnight", ["00:08,00:09", "24:08,24:09", "24:08,00:09"])
def test_a_train_may_run_past_midnight(tmp_path, after_midnight):
    found = read(tmp_path, f"{HEADER}2026-06-13,Red,T1,A,23:58,00:01\n2026-06-13,Red,T1,B,{after_midnight}\n")
    assert lateness(found) == [[180, 60]]
    assert found.lines["Red"][0].scheduled.tolist() == [86280, 86880]


def test_rows_that_are_left_out_are_counted(tmp_path):
    rows = "C,13:20,\n", "D,13:30,cancelled\n", "E,13:40,22:00\n", "B,13:10,13:10\n"
    found = read(tmp_path, PLAIN + "".join(f"2026-06-13,Red,T1,{row}" for row in rows))
    assert lateness(found) == [[90, -15]]
    assert found.notes == (
        "Rows left out, with no actual time: 2.",
        "Rows left out, more than 1 hour early or 6 hours late: 1.",
        "Rows left out, as repeats of an earlier one: 1.",
    )


def test_a_sighting_on_the_way_back_is_left_out_where_such_disorder_is_rare(tmp_path):
    turned = f"{HEADER}2026-06-13,Red,T0,A,8:00,9:30\n2026-06-13,Red,T0,B,8:10,8:11\n"
    others = "".join(f"2026-06-13,Red,T{n},A,10:00,10:00\n" for n in range(1, 30))
    found = read(tmp_path, turned + others)
    assert lateness(found)[0] == [60]
    assert found.notes == ("Rows left out, because the train had already left a later stop: 1.",)
    assert lateness(read(tmp_path, turned)) == [[5400, 60]]


def test_a_train_first_seen_midway_set_out_where_it_was_seen_on_another_day(tmp_path):
    found = read(tmp_path, PLAIN + "2026-06-14,Red,T1,B,13:10,13:12\n2026-06-15,Red,T1,B,15:00,15:00\n")
    assert [seen.sets_out for seen in found.lines["Red"]] == [46800, 46800, 54000]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        (PLAIN.replace("actual", "actaul"), 'Did you mean "actual"'),
        (PLAIN.replace("13:09:45", "soon"), 'row 3: "soon" is not a time of day'),
        (PLAIN.replace("2026-06-13", "06/07/2026"), "row 2: .* ambiguous"),
        (PLAIN.replace("Red", ""), 'row 2: "route_id" is empty'),
    ],
)
def test_bad_observations_are_refused_with_their_row(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("limit", "cause"), [("MOST_OBSERVATIONS", "more than 1 rows"), ("MOST_CALLS", "1 calls")]
)
def test_limits(tmp_path, monkeypatch, limit, cause):
    monkeypatch.setattr(observations, limit, 1)
    with pytest.raises(InputError, match=cause):
        read(tmp_path, PLAIN)


def test_a_time_may_come_with_a_date_that_reads_both_ways(tmp_path):
    path = tmp_path / "seen.csv"
    path.write_text(
        "date,route_id,trip_id,scheduled,actual\n2026-06-08,Red,T,08/06/2026 7:20,08/06/2026 7:23\n"
    )
    assert read_observations([path]).lines["Red"][0].late.tolist() == [180]


def test_a_numeric_stop_id_may_be_written_as_a_decimal(tmp_path):
    (tmp_path / "seen.csv").write_text(
        "date,line,trip,stop,scheduled,actual\n2026-06-08,Red,1,50500.0,8:00,8:01"
    )
    assert read_observations([tmp_path / "seen.csv"]).lines["Red"][0].stops == ("50500",)
