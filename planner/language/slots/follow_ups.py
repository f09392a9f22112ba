"""Changes to the places of the last request."""

from planner.language.slots.draft import Draft, ReadingContext
from planner.language.slots.endpoints import TourParts
from planner.language.slots.linking import Mention, Mentions
from planner.phrases import say
from planner.places.gazetteer import MOST_CHOICES


def keep_only(mentions: Mentions, draft: Draft, context: ReadingContext) -> None:
    """ "Only KLCC and Imbi" drops the other stops."""
    only = [mention for mention in mentions.wanted if mention.item.has("=only")]
    if only and not any(mention.has_terms for mention in only):
        kept = {at for mention in only for at in draft.meant_by(mention.spot)}
        for at, stop in enumerate(draft.stops):
            if at not in kept:
                context.remarks.note(say("reading.not_a_stop", place=stop.label or stop.name))
        draft.stops = [stop for at, stop in enumerate(draft.stops) if at in kept]


def replace_places(mentions: Mentions, draft: Draft, context: ReadingContext) -> None:
    """ "Change KLCC to Imbi" and "Imbi instead of KLCC" keep KLCC's part in the tour, and its terms."""
    for old in [mention for mention in mentions.all if mention.role == "replaced"]:
        new = mentions.linked_by(old.item)
        if new is None or new not in mentions.wanted:
            continue
        old.role = "none"
        if new.role in ("start", "end"):
            continue
        if there := draft.meant_by(old.spot):
            draft.stops[there[0]], new.role = new.spot.as_stop(draft.stops[there[0]]), "add"
        elif draft.start and old.spot.station == draft.start.station:
            new.role = "start"
        elif draft.end and old.spot.station == draft.end.station:
            new.role = "end"
        else:
            ask_which_stop(old, draft, context)


def keep_parts(found: TourParts, draft: Draft, context: ReadingContext) -> None:
    """A place keeps the part that it has: "Bangsar at 10am" may be about the start."""
    for mention in found.stops:
        spot, item = mention.spot, mention.item
        if draft.meant_by(spot) or mention.role == "add" or mention.has_terms:
            continue
        if draft.start and spot.reference == draft.start.reference:
            found.start = mention
        elif draft.end and (
            spot.reference == draft.end.reference or (item.beside("change") and not draft.stops)
        ):
            found.end = mention
        elif item.has("=unexplained"):
            roles = {role: say(f"reading.as_{role}", place=spot.name) for role in ("add", "start", "end")}
            context.remarks.ask_role(say("reading.what_about", place=spot.name), mention.span, roles)
    found.stops = [mention for mention in found.stops if mention not in (found.start, found.end)]


def ask_which_stop(mention: Mention, draft: Draft, context: ReadingContext) -> None:
    there = [draft.stops[at] for at in draft.meant_by(mention.spot)]
    question = say("reading.which_stop" if there else "reading.not_in_tour", place=mention.spot.name)
    choices = tuple(dict.fromkeys(stop.name for stop in there or draft.stops))
    context.remarks.ask(question, mention.span, choices[:MOST_CHOICES], "place")
