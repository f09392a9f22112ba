"""Compiles kernels with numba, behind a cache that is safe to lose, damage or share."""

import contextlib
import hashlib
import logging
import os
import pickle
import tempfile
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core.caching import FunctionCache, IndexDataCacheFile

Function = TypeVar("Function", bound=Callable[..., Any])

log = logging.getLogger("railbee.compiling")


def kernel(function: Function) -> Function:
    """A compiled function that Python calls. It releases the interpreter lock, and is cached on disk."""
    compiled = numba.njit(nogil=True, no_cfunc_wrapper=True, error_model="numpy")(function)
    area = function.__module__.removeprefix("planner.").partition(".")[0]  # a kernel calls nothing outside it
    folder = _cache_folder(os.environ.get("NUMBA_CACHE_DIR"), area)
    if folder and not numba.config.DISABLE_JIT:
        # numba reads this setting only while the cache object is made.
        before, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            compiled._cache = _ForgivingCache(function, folder)
        finally:
            numba.config.CACHE_DIR = before
    return cast(Function, compiled)


def step(function: Function) -> Function:
    """A compiled function that only kernels call. It may not allocate arrays or return them.

    Without reference counting and a Python wrapper, it compiles sooner and a call costs next to nothing.
    """
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "error_model": "numpy"}
    return cast(Function, numba.njit(**options)(function))


class _CheckedFiles(IndexDataCacheFile):  # type: ignore[misc]
    """Damaged machine code would crash the process. A pickle ignores the checksum that follows it."""

    def _dump(self, obj: object) -> bytes:
        data: bytes = super()._dump(obj)
        return data + zlib.crc32(data).to_bytes(4)

    def _load_data(self, name: str) -> object:
        data = Path(self._data_path(name)).read_bytes()
        return pickle.loads(data) if zlib.crc32(data[:-4]).to_bytes(4) == data[-4:] else None


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    def __init__(self, function: Callable[..., Any], folder: Path) -> None:
        super().__init__(function)
        # The folder is named for the source, so where that lies and when it was written do not matter.
        name = f"{function.__module__}-{self._impl.filename_base}"
        self._cache_file = _CheckedFiles(str(folder), name, folder.name)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            found = super().load_overload(sig, target_context)
        except Exception:  # A damaged pickle can raise anything.
            found = None
            with contextlib.suppress(OSError):
                self.flush()
        if found is None:
            _announce()
        return found

    def save_overload(self, sig: Any, data: Any) -> None:
        with contextlib.suppress(OSError):
            super().save_overload(sig, data)


@cache
def _announce() -> None:
    log.info("Compiling the search for this machine. This takes about half a minute, once.")


@cache
def _cache_folder(chosen: str | None, area: str) -> Path | None:
    """A writable folder named for the area's source: numba alone misses edits to callees and constants."""
    package = Path(__file__).parent
    sources = [package / "model" / "seconds.py", *sorted((package / area).rglob("*.py"))]
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources))
    for base in (chosen, package / "__pycache__", platformdirs.user_cache_path("railbee", appauthor=False)):
        if base:
            folder = Path(base) / f"kernels-{digest.hexdigest()[:16]}"
            with contextlib.suppress(OSError):
                folder.mkdir(parents=True, exist_ok=True)
                tempfile.TemporaryFile(dir=folder).close()
                return folder
    return None
