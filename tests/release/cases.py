"""The commands whose output is pinned, and the small files that they read."""

import contextlib
import io
import json
import re
import shlex

from tests.feeds import feed_tables, write_feed

_LINES = {
    "Red": ("Alder", "Birch.1", "Cedar", "Dogwood"),
    "Blue": ("Elm", "Birch.2", "Fir", "Ginkgo"),
}
_EVERY_MINUTES = {"Red": 20, "Blue": 30}
_HOP_MINUTES = {"Red": 7, "Blue": 9}
_SHUTTLE = "Green: Dogwood 0:00, Hazel 0:06\nGreen: Hazel 0:00, Dogwood 0:06"
_SHUTTLE_HEADWAYS = """
    trip_id,start_time,end_time,headway_secs
    Green1,07:00:00,21:00:00,600
    Green2,07:00:00,21:00:00,600
"""

FILES = {
    "day.yaml": """\
start: Alder
end: Ginkgo
date: 2027-03-09
depart: 9:00
back_by: 19:00
stay: 20m
start_label: Home
stops:
  - Elm
  - {station: Hazel, stay: 90m, after: 11:00, before: 16:00, required: true, label: Lunch}
  - Cedar
""",
    "ordered.json": '{"start": "Alder", "end": "anywhere", "date": "2027-03-09", "depart": "any",'
    ' "keep_order": true, "stops": ["Fir", "Cedar", "Elm"]}',
    "tight.yaml": "start: Alder\ndate: 2027-03-09\ndepart: 9:00\nback_by: 10:30\n"
    "stops: [Cedar, Ginkgo, Hazel]\n",
    "avoid.yaml": "start: Alder\ndate: 2027-03-09\ndepart: 9:00\navoid: [Blue]\nstops: [Cedar, Fir]\n",
    "delays.yaml": "start: Alder\ndate: 2027-03-09\ndepart: 9:00\ndelays: [Cedar +25m]\n"
    "stops: [Cedar, Fir]\n",
    "misspelt.yaml": "start: Alder\nstops: [{station: Cedar, befor: 16:00}]\n",
    "newer.yaml": "format: 99\nstart: Alder\nstops: [Cedar]\n",
    "either-date.yaml": "start: Alder\ndate: 09/03/2027\nstops: [Cedar]\n",
    "tours.csv": """\
tour,station,stay,after,before,date,depart,label
Trees,Alder,,,,2027-03-09,09:00,
Trees,Fir,90m,10:00,16:00,,,=Lunch
Trees,Cedar,45m,,,,,
Short,Elm,,,,2027-03-09,13:30,
Short,Ginkgo,,,,,,
""",
    "late.csv": "tour;station;before;date;depart\nLate;Alder;;2027-03-09;9:00\n"
    "Late;Ginkgo;9:10;;\nLate;Cedar;;;\n",
    "bad.csv": "tour,station,stay\nBad,Alder,\nBad,Cedar,soon\n",
    "headless.csv": "name,place\nx,Alder\n",
    "matrix.csv": ",a,b,c,d\na,0,2,9,10\nb,1,0,6,4\nc,15,7,0,8\nd,6,3,12,0\n",
    "five.atsp": "NAME: five\nTYPE: ATSP\nDIMENSION: 5\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
    "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
    "0 9 1 8 7\n6 0 9 7 1\n9 8 0 1 7\n8 1 9 0 6\n1 7 8 9 0\nEOF\n",
    "windows.txt": "3\n0 5 4\n5 0 3\n4 3 0\n0 100\n20 30\n0 6\n",
    "closed.txt": "3\n0 5 4\n5 0 3\n4 3 0\n0 100\n0 5\n0 4\n",
}

_ON = "--network town --now 2027-03-09T08:00"
_AT_NINE = f"{_ON} --depart 9:00"
_TOUR = f"'Alder, Ginkgo, Cedar, Elm' {_AT_NINE}"

# Each is pinned twice: as text, and with --json.
_IN_BOTH_FORMS = {
    "plan-tour": f"plan {_TOUR}",
    "plan-journey": f"plan 'from Alder to Hazel' {_AT_NINE}",
    "plan-sentence": f"plan 'tomorrow at 10am from Elm, Cedar 2h, Fir before 4pm, back by 6pm' {_ON}",
    "plan-malay": f"plan 'dari Alder ke Fir esok pukul 9 pagi' {_ON} --language ms",
    "plan-file": f"plan --file day.yaml {_ON}",
    "plan-any-time-in-order": f"plan --file ordered.json {_ON}",
    "plan-does-not-fit": f"plan --file tight.yaml {_ON}",
    "plan-avoiding": f"plan --file avoid.yaml {_ON}",
    "plan-misspelt-station": f"plan 'from Alder to Dogwod' {_AT_NINE}",
    "plan-unknown-station": f"plan 'from Alder to Xanadu' {_AT_NINE}",
    "plan-misspelt-key": f"plan --file misspelt.yaml {_ON}",
    "simulate-punctual": f"simulate {_TOUR} --no-noise --runs 3",
    "simulate-what-if": f"simulate --file delays.yaml {_ON} --no-noise --runs 3",
    "parse-sentence": f"parse 'from Alder tomorrow 9am, Cedar 2h, Fir after 2pm, end at Elm, "
    f"avoid Green' {_ON}",
    "parse-question": f"parse 'from Alder to Xanadu' {_ON}",
    "stations-all": "stations --network town",
    "stations-none": "stations Xanadu --network town",
    "solve-csv": "solve matrix.csv",
    "solve-tsplib": "solve five.atsp --solver colony --iterations 3 --seed 1",
    "solve-no-tour": "solve closed.txt",
    "compare": f"compare 'from Alder, Ginkgo, Cedar, end at Hazel' {_AT_NINE} --iterations 3",
    "batch": f"batch tours.csv {_ON} --no-noise --runs 2 --jobs 1",
    "batch-does-not-fit": f"batch late.csv {_ON} --no-noise --runs 2 --jobs 1",
    "batch-bad-row": f"batch bad.csv {_ON} --no-noise --runs 2 --jobs 1",
}
_AS_GIVEN = {
    "plan-flags-over-file": f"plan --file day.yaml {_ON} --date 10/3/2027 --depart 10:15 --stay 1h --json",
    "plan-from-a-zip": "plan 'from Alder to Cedar' --network town.zip --now 2027-03-09T09:03+08:00 --json",
    "plan-by-id": f"plan 'from id:Alder to id:Fir' {_AT_NINE} --json",
    "plan-slow-change": f"plan 'from Alder to Fir' {_AT_NINE} --change-time 12m --json",
    "plan-worst-headway": f"plan 'from Cedar to Hazel' {_AT_NINE} --headway full --json",
    "plan-typical": f"plan 'from Alder to Ginkgo' {_AT_NINE} --typical --json",
    "plan-walking": f"plan 'from Dogwood to Elm' {_AT_NINE} --walk-radius 1100 --json",
    "plan-exact": f"plan --file day.yaml {_ON} --solver exact --json",
    "plan-greedy": f"plan {_TOUR} --solver greedy",
    "plan-paper": f"plan {_TOUR} --solver paper --explain",
    "plan-after-the-last-train": f"plan 'from Alder to Cedar' {_ON} --depart 23:00 --json",
    "plan-newer-format": f"plan --file newer.yaml {_ON} --json",
    "plan-either-date": f"plan --file either-date.yaml {_ON} --json",
    "plan-missing-file": f"plan --file nowhere.yaml {_ON} --json",
    "plan-no-trip": f"plan {_ON} --json",
    "plan-bad-stay": f"plan {_TOUR} --stay soon --json",
    "plan-bad-now": "plan 'Alder, Cedar' --network town --now noon --json",
    "plan-bad-solver": f"plan {_TOUR} --solver oracle",
    "plan-unknown-network": "plan 'Alder, Cedar' --network atlantis --json",
    "simulate-saved-plan": "simulate --plan saved.json --no-noise --runs 2 --json",
    "simulate-late-line": f"simulate {_TOUR} --no-noise --runs 2 --delay 'Blue line late 15m' --json",
    "simulate-no-runs": f"simulate {_TOUR} --runs 0 --json",
    "parse-what-if": f"parse 'what if I stay 20 minutes longer at Cedar' {_ON} --json",
    "stations-of-a-line": "stations Blue --network town --json",
    "solve-windows": "solve windows.txt --solver exact --json",
    "solve-missing-file": "solve nowhere.tsp --json",
    "import-text": "import town.zip --name copy",
    "import-json": "import town.zip --name other --modes all --json",
    "import-missing-feed": "import nowhere.zip --name none --json",
    "batch-no-columns": f"batch headless.csv {_ON} --json",
}
# These figures come from random draws, so only the keys and the types of their values are pinned.
BY_SHAPE = {
    "simulate-noisy": f"simulate --file day.yaml {_ON} --runs 40 --seed 3 --json",
    "batch-noisy": f"batch tours.csv {_ON} --runs 20 --jobs 1 --json",
}
EXACT = (
    _AS_GIVEN
    | {f"{name}-text": command for name, command in _IN_BOTH_FORMS.items()}
    | {f"{name}-json": f"{command} --json" for name, command in _IN_BOTH_FORMS.items()}
)
# Since the release these add advice for the rider. All their old lines must remain, in order.
WITH_MORE_LINES = ("simulate-punctual-text", "simulate-what-if-text")
# The wording of these is free. Each must still say these things.
BY_PHRASES = {
    "chat-journey": (
        f"chat 'from Alder to Fir at 9am' {_ON} --folder chat",
        ["Alder", "Fir", "09:00", "09:18", "Red", "Blue", "Birch"],
    ),
    "unknown-flag": (f"plan {_TOUR} --colour", ["--colour", "railbee plan --help"]),
    "unknown-command": ("fly", ["fly", "railbee --help"]),
    "version": ("--version", ["railbee "]),
}

_TIMING = re.compile(r"[\d.,]+ (?:ms|s)\b *")


def write_inputs(folder):
    """Writes the files into the working folder, and imports the feed as "town"."""
    rows = [*(row for line in _LINES for row in _trips(line)), _SHUTTLE]
    write_feed(folder / "town.zip", feed_tables("\n".join(rows), frequencies=_SHUTTLE_HEADWAYS))
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    assert observe("import town.zip --name town", folder)["status"] == 0


def observe(command, folder):
    """The exit status, and what is printed: a JSON document, or lines without timings and paths."""
    from railbee.cli.app import run

    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = run(shlex.split(command))
    printed, aside = (stream.getvalue().replace(str(folder), "FOLDER") for stream in (out, err))
    shown = json.loads(printed) if command.endswith("--json") else _lines(printed)
    return {"status": int(status), "out": shown, "err": _lines(aside)}


def _lines(text):
    return [_TIMING.sub("TIME ", re.sub(r"(?<=Search) +", " ", line)).rstrip() for line in text.splitlines()]


def _trips(line):
    for stops in (_LINES[line], _LINES[line][::-1]):
        for first in range(6 * 60, 22 * 60, _EVERY_MINUTES[line]):
            minutes = [first + _HOP_MINUTES[line] * hop for hop in range(len(stops))]
            calls = [f"{stop} {at // 60}:{at % 60:02}" for stop, at in zip(stops, minutes, strict=True)]
            yield f"{line}: {', '.join(calls)}"
