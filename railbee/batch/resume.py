"""The tours that a batch has finished, kept so that it can go on after an interruption.

The file is only appended to, and each line has a checksum. A kill, a full disk, damage or a second process
costs the lines that it spoils, and those tours are planned again.
"""

import json
import logging
import time
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import railbee
from planner.formats.atomic import write_atomic
from planner.model import DAY_S, InputError
from railbee.batch.rows import ResultRow

FORMAT = 2  # 1 had no place and day at the end of a row
KEPT_DAYS = 30

_log = logging.getLogger("railbee.batch")


class ResumeFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.is_kept = True
        self._header = b""

    def earlier_present(self, version: str) -> datetime | None:
        """What an earlier run took as the present, if it left a file that this version can go on from."""
        try:
            with self.path.open("rb") as source:
                line = source.readline(1000)
            header = json.loads(line)
            newer = header["format"] > FORMAT
            if not newer and header["railbee"] == version:
                present = datetime.fromisoformat(header["present"])
                self._header = line.strip()
                return present
        except (OSError, ValueError, LookupError, TypeError):
            return None
        if newer:
            raise InputError(f"{self.path} is from a newer Railbee. Use that one, or add --restart.")
        return None

    def earlier_results(self) -> Iterator[dict[int, list[ResultRow]]]:
        with suppress(OSError), self.path.open("rb") as source:
            for line in source:
                checksum, _, record = line.strip().partition(b" ")
                if checksum == self._checksum(record):
                    tour, rows = json.loads(record)
                    yield {tour: [ResultRow(*values) for values in rows]}

    def begin(self, present: datetime) -> None:
        header = {"format": FORMAT, "railbee": railbee.__version__, "present": present.isoformat()}
        self._header = json.dumps(header).encode()
        try:
            write_atomic(self.path, self._header + b"\n", make_folder=True)
        except InputError as error:
            self._give_up(str(error))

    def add(self, results: Mapping[int, Sequence[ResultRow]]) -> None:
        if not self.is_kept:
            return
        records = [json.dumps(result).encode() for result in results.items()]
        # Each starts a line of its own, in case a kill has cut the last one short.
        lines = b"".join(b"\n%s %s" % (self._checksum(record), record) for record in records)
        try:
            with self.path.open("ab") as target:
                # The same batch in another process may have finished, and removed the file.
                target.write(lines if target.tell() else self._header + lines)
        except OSError as error:
            self._give_up(f"Cannot write {self.path}: {error.strerror}.")

    def remove(self) -> None:
        """Removes this file, and those of batches that were given up long ago."""
        with suppress(OSError):
            self.path.unlink(missing_ok=True)
            for other in self.path.parent.glob("*.jsonl"):
                if time.time() - other.stat().st_mtime > KEPT_DAYS * DAY_S:
                    other.unlink()

    def _checksum(self, record: bytes) -> bytes:
        """A CRC of the header and the record, so that lines planned with another present do not count."""
        return b"%08x" % zlib.crc32(self._header + record)

    def _give_up(self, cause: str) -> None:
        self.is_kept = False
        _log.warning("%s The batch goes on, but if it is interrupted it must do this work again.", cause)
