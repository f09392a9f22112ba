"""Positions as riders give them: coordinates, or a map link that holds them. A link is never fetched."""

import re
import unicodedata
from typing import NamedTuple
from urllib.parse import unquote_plus

from planner.model import Question, Unclear
from planner.phrases import say
from planner.places.streets.graph import Point
from planner.wording import excerpt

LONGEST_POSITION = 4000  # characters

_PART = r"\d{1,3}(?:\.\d{1,20})? ?"
_ANGLE = rf"{_PART}(?:[°º] ?(?:{_PART}['′’] ?(?:{_PART}(?:\"|″|”|''|′′) ?)?)?)?"
_COMPASS = rf"{_ANGLE}[NSEW][ ,;，]{{0,3}}{_ANGLE}[NSEW]\b"
_LINK = r"(?:https?://|geo:|(?:www\.|maps\.)[\w.-]{1,60}/|goo\.gl/)[^\s<>]+"
# In running text a pair needs three decimals, or "9.30, 10.30" would be one.
_PAIR = r"(?<![\w.])[-+−]?\d{1,3}\.\d{3,20}°?[ ,;，]{1,3}[-+−]?\d{1,3}\.\d{3,20}°?(?!\w|\.\d)"
_MARKED = r"(?<![\w.])(?=[\d. ]{1,24}[°º]|\d{1,3}\.\d{3})"
POSITION = re.compile(rf"{_LINK}|\({_PAIR}\)|{_PAIR}|{_MARKED}{_COMPASS}", re.IGNORECASE)

_NUMBER = r"([-+]?\d{1,3}(?:\.\d{1,20})?)"
_BARE = re.compile(rf"(?:lat\w*[:= ]+)?{_NUMBER}°?[ ,;]+(?:lo?ng?\w*[:= ]+)?{_NUMBER}°?", re.IGNORECASE)
_DECIMAL_COMMAS = re.compile(r"([-+]?\d{1,3},\d{3,20})[ ,;]+([-+]?\d{1,3},\d{3,20})")
_NAMED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]]", re.DOTALL)
# The first that a link has is its position: a pin goes before the middle of the view.
_IN_LINK = [
    re.compile(pattern.replace("N", _NUMBER))
    for pattern in (
        r".*!3dN!4dN",
        r"[?&]mlat=N&mlon=N",
        r"[?&](?:q|query|destination|daddr|coordinate|to)=(?:loc:|ll\.)? ?N, ?N",
        r"[?&]ll=N, ?N",
        r"/(?:place|search)/N, ?N",
        r"/dir/.*/N, ?N(?:/|$)",
        r"^geo:(?!0,0)N,N",
        r"#map=[\d.]+/N/N",
        r"^(?!.*/dir/).*?[@=]N,N",
    )
]
_PLACE_IN_LINK = re.compile(r"/maps/place/([^/@?]*[^\W\d]{3}[^/@?]*)/")


class Position(NamedTuple):
    point: Point  # as it was given, so perhaps swapped or off the globe
    name: str = ""


def position_in(text: str) -> Position | None:
    """The position that the whole text gives, alone or in brackets after a name. None: it is a name."""
    text = " ".join(text[:LONGEST_POSITION].split()).replace("−", "-").replace("º", "°")
    if re.fullmatch(_LINK, text.strip("<>"), re.IGNORECASE):
        return _of_link(text.strip("<>"))
    name, degrees = named.groups() if (named := _NAMED.fullmatch(text)) else ("", text)
    point = _degrees(unicodedata.normalize("NFKC", degrees).strip())
    return point and Position(point, name)


def _degrees(text: str) -> Point | None:
    if ((found := _BARE.fullmatch(text)) and "." in text) or (found := _DECIMAL_COMMAS.fullmatch(text)):
        return float(found[1].replace(",", ".")), float(found[2].replace(",", "."))
    if not re.fullmatch(_COMPASS, text, re.IGNORECASE) or not re.search("[°.]", text):
        return None
    angles = {}
    for angle, side in re.findall(r"([^NSEW]+)([NSEW])", text.upper()):
        size = sum(float(part) / 60**at for at, part in enumerate(re.findall(r"[\d.]+", angle)))
        angles[side in "NS"] = round(-size if side in "SW" else size, 6)
    return (angles[True], angles[False]) if len(angles) == 2 else None


def _of_link(link: str) -> Position:
    plain = unquote_plus(link)
    for pattern in _IN_LINK:
        if found := pattern.search(plain):
            named = _PLACE_IN_LINK.search(plain)
            return Position(
                (float(found[1]), float(found[2])), excerpt(named[1].split(",")[0]) if named else ""
            )
    raise Unclear([Question(say("names.link_without_position", link=excerpt(link)), about=link)])
