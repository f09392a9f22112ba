"""Which profile holds for each line: from the given files, then the stored ones, then the built-in ones."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from planner.folders import DATA, home
from planner.model import InputError
from planner.network.model import Line, Network
from sim.delays.observed_day import ObservedDay
from sim.delays.profile import PUNCTUAL, Profile, RiderHabits
from sim.delays.profile_file import ProfileFile, read_profiles
from sim.settings import Settings


@dataclass(frozen=True)
class DelayModel:
    """The profiles that one simulation runs under."""

    lines: tuple[Profile, ...]  # [line]
    rider: RiderHabits
    unused: tuple[str, ...] = ()  # lines that the given files name in vain
    observed: ObservedDay | None = None  # its trains run as they really did


def stored_profiles_folder() -> Path:
    return home() / "profiles"


def delay_model_for(network: Network, settings: Settings) -> DelayModel:
    given = [read_profiles(Path(path)) for path in settings.profiles]
    for path, file in zip(settings.profiles, given, strict=True):
        if not file.rider and not any(_chosen([file], line, network) for line in network.lines):
            raise InputError(f"{path}: none of its profiles is for a line of {network.name}.")
    if not settings.noise:
        return DelayModel((Profile(PUNCTUAL),) * len(network.lines), RiderHabits())
    layers = (given, _read_folder(stored_profiles_folder()), _built_in())
    lines = (next(filter(None, (_chosen(f, line, network) for f in layers))) for line in network.lines)
    rider = next(file.rider for files in layers for file in files if file.rider)
    return DelayModel(tuple(lines), rider, tuple(dict.fromkeys(_unused(given, network))))


def built_in_profile(line: Line, network: Network) -> Profile:
    profile = _chosen(_built_in(), line, network)
    assert profile is not None  # there is one for every mode
    return profile


def is_named(line: Line, names: Iterable[str]) -> bool:
    return any(name.casefold() in (line.id.casefold(), line.name.casefold()) for name in names)


def _unused(files: Iterable[ProfileFile], network: Network) -> Iterator[str]:
    for profile in (profile for file in files for profile in file.profiles):
        lines = network.lines if _is_local(profile, network) else ()
        yield from (name for name in profile.lines if not any(is_named(line, [name]) for line in lines))


def _is_local(profile: Profile, network: Network) -> bool:
    return profile.timezone in (None, network.timezone)


def _chosen(files: Iterable[ProfileFile], line: Line, network: Network) -> Profile | None:
    local = [p for file in files for p in file.profiles if _is_local(p, network)]
    by_name = (profile for profile in local if is_named(line, profile.lines))
    return next(by_name, None) or next((profile for profile in local if line.mode in profile.modes), None)


def _read_folder(folder: Path) -> list[ProfileFile]:
    return [read_profiles(path) for path in sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")])]


@cache
def _built_in() -> list[ProfileFile]:
    return _read_folder(DATA / "profiles")
