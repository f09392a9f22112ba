"""Profiles as YAML that people edit."""

from dataclasses import fields
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml

from planner.formats.text import at, quoted
from planner.formats.values import parse_bool, parse_number
from planner.formats.yaml_file import check_keys, read_yaml
from planner.model import InputError
from sim.delays.profile import Delays, Profile, RiderHabits, Section, Sections

FORMAT = 1
MODES = ("tram", "metro", "rail", "monorail", "funicular", "bus", "ferry", "other")
_SCOPE_KEYS = ("lines", "modes", "timezone", "measured", "source", "sections")
_DELAY_KEYS, _RIDER_KEYS, _SECTION_KEYS = (
    [f.name for f in fields(kind)] for kind in (Delays, RiderHabits, Section)
)

Figures = TypeVar("Figures", Delays, RiderHabits, Section)


class ProfileFile(NamedTuple):
    profiles: tuple[Profile, ...]
    rider: RiderHabits | None = None


def read_profiles(path: Path) -> ProfileFile:
    loaded = read_yaml(path)
    _check_format(loaded, path)
    document = check_keys(loaded, ("format", "profiles", "rider"), str(path))
    entries, rider = document.get("profiles") or [], document.get("rider")
    if not isinstance(entries, list) or not (entries or rider):
        raise InputError(f'{path}: it needs a list under "profiles", or figures under "rider".')
    profiles = tuple(_profile(entry, f"{path}, profile {n}") for n, entry in enumerate(entries, 1))
    if rider is None:
        return ProfileFile(profiles)
    where = f"{path}, rider"
    return ProfileFile(profiles, _figures(RiderHabits, check_keys(rider, _RIDER_KEYS, where), where))


def profile_to_mapping(profile: Profile) -> dict[str, Any]:
    scope = {"lines": list(profile.lines), "modes": list(profile.modes), "timezone": profile.timezone}
    delays = profile.delays
    figures = {
        "start_s": delays.start_s,
        "start_spread": delays.start_spread,
        "late_starts": delays.late_starts,
        "jitter_s": delays.jitter_s,
        "recovery_s": delays.recovery_s,
        "incidents_per_hour": delays.incidents_per_hour,
        "incident_s": delays.incident_s,
        "incident_spread": delays.incident_spread,
        "day_spread": delays.day_spread,
        "longest_s": delays.longest_s,
        "uneven_gaps": delays.uneven_gaps,
    }
    stated = {key: value for key, value in scope.items() if value}
    mapping = stated | {"measured": profile.measured, "source": profile.source} | _plain(figures)
    sections = [_section_to_mapping(*stops, section) for stops, section in profile.sections.items()]
    return mapping | {"sections": sections} if sections else mapping


def _section_to_mapping(origin: str, target: str, section: Section) -> dict[str, Any]:
    figures = {
        "scheduled_s": section.scheduled_s,
        "lost_s": section.lost_s,
        "jitter": section.jitter,
        "incidents": section.incidents,
        "least_s": section.least_s,
        "stands_s": section.stands_s,
    }
    return _OneLine(({"from": origin} if origin else {}) | {"to": target} | _plain(figures))


def _plain(figures: dict[str, float]) -> dict[str, Any]:
    return {key: int(value) if value == int(value) else value for key, value in figures.items()}


class _OneLine(dict[str, Any]):
    """A mapping that is written on one line."""


class _Dumper(yaml.SafeDumper):
    pass


_Dumper.add_representer(
    _OneLine, lambda dumper, row: dumper.represent_mapping("tag:yaml.org,2002:map", row, True)
)


def profiles_text(profiles: tuple[Profile, ...]) -> str:
    document = {"format": FORMAT, "profiles": [profile_to_mapping(profile) for profile in profiles]}
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=200)


def _check_format(loaded: object, path: Path) -> None:
    """Refuses another format. This comes before the keys, because a newer one may have others."""
    pairs = loaded.items() if isinstance(loaded, dict) else ()
    for version in (value for key, value in pairs if key.strip().casefold() == "format"):
        with at(f"{path}, format"):
            if parse_number(_text(version)) != FORMAT:
                raise InputError(f"this version of Railbee reads format {FORMAT}, not {quoted(version)}.")


def _profile(entry: object, where: str) -> Profile:
    mapping = check_keys(entry, (*_SCOPE_KEYS, *_DELAY_KEYS), where)
    delays = _figures(Delays, mapping, where)
    with at(where):
        lines = _texts(mapping.get("lines"))
        modes = tuple(mode.lower() for mode in _texts(mapping.get("modes")))
        if not lines and not modes:
            raise InputError('say which "lines" or "modes" it is for.')
        for mode in modes:
            if mode not in MODES:
                raise InputError(f"unknown mode {quoted(mode)}. The modes are: {', '.join(MODES)}.")
        zone, source = (_text(mapping.get(key) or "") for key in ("timezone", "source"))
        measured = parse_bool(_text(mapping.get("measured") or "no"))
    return Profile(
        delays, lines, modes, zone or None, measured, source, _sections(mapping.get("sections") or [], where)
    )


def _sections(rows: object, where: str) -> Sections:
    if not isinstance(rows, list):
        raise InputError(f'{where}: "sections" is a list, with "from", "to" and figures in each entry.')
    sections = {}
    for number, row in enumerate(rows, 1):
        here = f"{where}, section {number}"
        mapping = check_keys(row, ("from", "to", *_SECTION_KEYS), here)
        with at(here):
            stops = _text(mapping.get("from") or ""), _text(mapping.get("to") or "")
            if not stops[1] or stops in sections:
                raise InputError("it is listed twice." if stops[1] else 'say which stop it leads "to".')
        sections[stops] = _figures(Section, mapping, here)
    return sections


def _figures(kind: type[Figures], mapping: dict[str, Any], where: str) -> Figures:
    figures = {}
    for name in (figure.name for figure in fields(kind) if figure.name in mapping):
        with at(f"{where}, {name}"):
            figures[name] = parse_number(_text(mapping[name]))
    with at(where):
        return kind(**figures)


def _texts(value: object) -> tuple[str, ...]:
    return () if value is None else tuple(map(_text, value if isinstance(value, list) else [value]))


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise InputError("expected one value, not a list, a mapping or nothing.")
    return value.strip()
