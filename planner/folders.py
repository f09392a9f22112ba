"""Where Railbee's own data and the user's state live."""

import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent

# The wheel carries data/ inside this package; a checkout has it alongside.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent / "data"


def home() -> Path:
    """The folder of the user's state. It may not exist yet, and may be read-only."""
    chosen = os.environ.get("RAILBEE_HOME")
    return Path(chosen).expanduser() if chosen else platformdirs.user_data_path("railbee", appauthor=False)
