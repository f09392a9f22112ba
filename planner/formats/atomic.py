"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from planner.model import InputError


def write_atomic(path: Path | str, data: bytes | str, *, make_folder: bool = False) -> None:
    with replacing(path, make_folder=make_folder) as target:
        target.write(data.encode("utf-8", "replace") if isinstance(data, str) else data)


@contextmanager
def replacing(path: Path | str, *, make_folder: bool = False) -> Iterator[IO[bytes]]:
    """A stream that takes the file's place when the block ends well. Until then the old file stands."""
    path = Path(path)
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        # A device or a pipe must be written to, never renamed over.
        special = path.exists() and not path.is_file()
        with path.open("wb") if special else _draft_of(Path(os.path.realpath(path))) as target:
            yield target
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from None


@contextmanager
def _draft_of(path: Path) -> Iterator[IO[bytes]]:
    draft = path.with_name(f".{path.name[:40]}.{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as target:
            yield target
            target.flush()
            os.fsync(target.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
