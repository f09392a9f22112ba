"""The tables of a feed, in a zip file or a folder."""

import hashlib
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from planner.formats.text import MEGABYTE
from planner.model import InputError

NEEDED_TABLES = ("agency.txt", "stops.txt", "routes.txt", "trips.txt", "stop_times.txt")
# Whatever is wrong with one of these, the trains still run as the others say.
EXTRA_TABLES: tuple[str, ...] = (
    "transfers.txt",
    "pathways.txt",
    "translations.txt",
    "fare_attributes.txt",
    "fare_rules.txt",
)
EXTRA_TABLES += ("fare_rider_categories.txt", "rider_categories.txt")
TABLES = (*NEEDED_TABLES, "calendar.txt", "calendar_dates.txt", "frequencies.txt", *EXTRA_TABLES)
LARGEST_FEED = 2048 * MEGABYTE
# Real tables pack to between a fifth and a thirtieth. Small ones can do no harm, however they pack.
LARGEST_PACKING_RATIO = 100
_HARMLESS_SIZE = 16 * MEGABYTE
_INDEX_ENTRY = b"PK\1\2"

# All that zipfile raises on a damaged archive.
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, ValueError)


class DamagedTableError(InputError):
    """A table whose bytes cannot be had."""


class Member(NamedTuple):
    size: int
    open: Callable[[], IO[Any]]


class Archive(NamedTuple):
    name: str
    members: dict[str, Member]

    @contextmanager
    def reading(self, table: str) -> Iterator[IO[bytes]]:
        try:
            with self.members[table].open() as stream:
                yield stream
        except InputError:
            raise
        except DAMAGE as error:
            raise DamagedTableError(f"{self.name}: {table} is damaged or cannot be read ({error}).") from None


@contextmanager
def open_archive(path: Path, name: str | None = None) -> Iterator[Archive]:
    name = name or str(path)
    if path.is_dir():
        yield _checked(name, _in_folder(path))
        return
    try:
        packed = zipfile.ZipFile(path)
    except PermissionError as error:
        raise InputError(f"Cannot read {name}: {error.strerror}.") from None
    except DAMAGE:
        raise InputError(f"{name} is not a GTFS feed: it is not a zip file, or it is cut short.") from None
    with packed:
        yield _checked(name, _in_zip(packed, name))


def fingerprint(path: Path) -> str:
    """A digest of the feed's content, whatever its name and age."""
    digest = hashlib.sha256()
    with open_archive(path) as archive:
        if not path.is_dir():
            with path.open("rb") as packed:
                return hashlib.file_digest(packed, "sha256").hexdigest()
        for table, member in sorted(archive.members.items()):
            digest.update(f"{table} {member.size}".encode())
            with archive.reading(table) as stream:
                while block := stream.read(MEGABYTE):
                    digest.update(block)
    return digest.hexdigest()


def _in_folder(folder: Path) -> dict[str, Member]:
    files = {
        file.relative_to(folder).as_posix(): file
        for pattern in ("*.[tT][xX][tT]", "*/*.[tT][xX][tT]")
        for file in folder.glob(pattern)
        if file.is_file()
    }
    return {
        table: Member(files[inside].stat().st_size, partial(open, files[inside], "rb"))
        for table, inside in _tables_among(list(files), str(folder)).items()
    }


def _in_zip(packed: zipfile.ZipFile, name: str) -> dict[str, Member]:
    _check_index(packed, name)
    members = {}
    for table, inside in _tables_among(packed.namelist(), name).items():
        entry = packed.getinfo(inside)
        if entry.flag_bits & 1:
            raise InputError(f"{name}: {table} is locked with a password. Unzip it, and give the folder.")
        # Only with these does zipfile stop unpacking at the size that the archive declares.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{name}: {table} is packed in an unusual way. Unzip it, and give the folder.")
        if entry.file_size > max(_HARMLESS_SIZE, LARGEST_PACKING_RATIO * entry.compress_size):
            raise InputError(
                f"{name}: {table} is too large: it unpacks to {entry.file_size // MEGABYTE:,} MB, "
                f"and the limit is {LARGEST_PACKING_RATIO} times its packed size."
            )
        members[table] = Member(entry.file_size, partial(packed.open, entry))
    return members


def _check_index(packed: zipfile.ZipFile, name: str) -> None:
    """Refuses a damaged index, which no checksum covers and which could hide a table."""
    for entry in packed.infolist():
        try:
            if _INDEX_ENTRY in entry.comment:
                raise zipfile.BadZipFile("its index is garbled")
            # A locked or oddly packed member matters only if it is a table.
            with suppress(RuntimeError):
                packed.open(entry).close()
        except DAMAGE as error:
            raise InputError(f"{name} is damaged ({error}).") from None


def _tables_among(names: list[str], feed: str) -> dict[str, str]:
    """The tables of the topmost folder that has any."""
    folders: dict[tuple[str, ...], dict[str, str]] = {}
    for name in names:
        path = PurePosixPath(name.replace("\\", "/"))
        if path.name.lower() in TABLES and "__MACOSX" not in path.parts:
            folders.setdefault(path.parts[:-1], {})[path.name.lower()] = name
    if not folders:
        raise InputError(f"{feed} is not a GTFS feed: it has no stops.txt, trips.txt or stop_times.txt.")
    topmost = sorted(folder for folder in folders if len(folder) == min(map(len, folders)))
    if len(topmost) > 1:
        first, second = ("/".join(folder) for folder in topmost[:2])
        raise InputError(f"{feed} holds several feeds, such as {first} and {second}: give one at a time.")
    return folders[topmost[0]]


def _checked(name: str, members: dict[str, Member]) -> Archive:
    size = sum(member.size for member in members.values())
    if size > LARGEST_FEED:
        raise InputError(
            f"{name} is too large: its tables hold {size // MEGABYTE:,} MB, "
            f"and the limit is {LARGEST_FEED // MEGABYTE:,} MB."
        )
    return Archive(name, members)
