"""railbee parse"""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from typer import Argument

from planner.language.outcome import Inquiry
from planner.model import Request
from planner.phrases import translate
from planner.wording import clock
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_text

Text = Annotated[
    list[str], Argument(metavar="TEXT", help='The trip as you would say it: "Bangsar, KLCC 2h".')
]


@shared.grouped
def command(
    flags: shared.ReadingFlags,
    text: Text,
    language: shared.Language = "en",
    as_json: shared.Json = False,
) -> int:
    """Show what is understood of a message, as a request that `plan --file` reads."""
    from planner.formats.request_file import request_to_mapping
    from planner.formats.what_if import what_if_text
    from planner.language.reading import read

    network, _ = shared.open_network(flags.network, flags.walk_radius)
    present = shared.present(flags.now, network)
    reading = read(" ".join(text), network, present, given=flags.alone(present))
    request = reading.request and flags.over(reading.request, present)
    asked = next((each for each in reading.inquiries if each.origin and each.target), None)
    if request is None and asked:  # A question about a journey is a request for it, too.
        request = flags.over(Request(str(asked.origin), end=asked.target, date=asked.date), present)
    topics = [translate(topic, language) for topic in reading.unknown_topics]
    document = {
        "request": request and request_to_mapping(request),
        "questions": [{"text": translate(q.text, language), "choices": q.choices} for q in reading.questions],
        "notes": [translate(note, language) for note in reading.notes] + topics,
        "what_ifs": [what_if_text(what_if) for what_if in reading.what_ifs],
        "intent": reading.intent.value,
        "inquiries": [_inquiry(each) for each in reading.inquiries],
    }
    if as_json:
        print_json(document)
    else:
        print_text("\n".join(_lines(document)))
    return Status.BAD_INPUT if reading.questions else Status.DONE


def _inquiry(inquiry: Inquiry) -> dict[str, Any]:
    return {
        "intent": inquiry.intent.value,
        "from": inquiry.origin,
        "to": inquiry.target,
        "place": inquiry.place,
        "date": inquiry.date and inquiry.date.isoformat(),
        "time": clock(inquiry.time) if inquiry.time else None,
    }


def _lines(document: Mapping[str, Any]) -> Iterator[str]:
    import yaml

    fields = document["request"] or ({"delays": document["what_ifs"]} if document["what_ifs"] else None)
    if fields:
        yield yaml.safe_dump(fields, sort_keys=False, allow_unicode=True, default_flow_style=False).rstrip()
    for inquiry in document["inquiries"]:
        yield "# " + ", ".join(f"{key}: {value}" for key, value in inquiry.items() if value)
    yield from (f"# {note}" for note in document["notes"])
    for question in document["questions"]:
        yield "\n  - ".join([question["text"], *question["choices"]])
