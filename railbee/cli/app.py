"""The entry point: finds the command, runs it, and turns trouble into a message and an exit status."""

import atexit
import errno
import gc
import logging
import os
import re
import sys
from collections.abc import Callable
from importlib import import_module
from itertools import pairwise
from typing import Annotated, Any

import typer

from planner.model import InputError, Unclear
from planner.phrases import LANGUAGES, translate
from railbee.cli.console import Status, print_aside, print_json, set_up_streams
from railbee.shadowing import refuse_if_shadowed

COMMANDS = {
    "plan": "plan",
    "compare": "compare",
    "simulate": "simulate",
    "trains": "trains",
    "parse": "parse",
    "solve": "solve",
    "stations": "stations",
    "places": "places",
    "import": "import_feeds",
    "update": "update",
    "calibrate": "calibrate",
    "batch": "batch",
    "chat": "chat",
    "bot": "bot",
}
_VALIDATOR_TALK = re.compile(r"Value error, |, unable to parse string as an? \w+")


def main() -> None:
    set_up_streams()
    compiling = logging.getLogger("railbee.compiling")
    compiling.addHandler(logging.StreamHandler())
    compiling.setLevel(logging.INFO)
    compiling.propagate = False
    # Starting makes many objects and no garbage, and at the end there is no point in looking for any.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    sys.exit(run(sys.argv[1:]))


def run(arguments: list[str]) -> int:
    try:
        status = _command(arguments)(arguments or ["--help"], prog_name="railbee", standalone_mode=False)
        sys.stdout.flush()
    except InputError as error:
        return _refuse(error, arguments)
    except typer.TyperException as error:
        help_command = " ".join(["railbee", *(a for a in arguments[:1] if a in COMMANDS), "--help"])
        cause = _VALIDATOR_TALK.sub("", error.format_message())
        return _refuse(InputError(f"{cause}\nSee: {help_command}"), arguments)
    except (KeyboardInterrupt, typer.Abort):
        return Status.INTERRUPTED
    except MemoryError:
        return _refuse(InputError("There is not enough memory for this."), arguments)
    except OSError as error:
        return _system_trouble(error, arguments)
    except SystemExit as exit_:
        # Typer takes a reader that has seen enough, such as `head`, for a failure.
        if not isinstance(exit_.__context__, BrokenPipeError):
            raise
        return Status.DONE
    return status if isinstance(status, int) else Status.DONE


def _command(arguments: list[str]) -> Callable[..., object]:
    app = typer.Typer(
        pretty_exceptions_enable=False, context_settings={"help_option_names": ["-h", "--help"]}
    )
    app.callback()(_railbee)
    # Building every command's options would slow the start of the one that is run.
    for name in [name for name in arguments[:1] if name in COMMANDS] or COMMANDS:
        if name in ("chat", "bot"):
            refuse_if_shadowed("bot", error=InputError)
        app.command(name)(import_module(f"railbee.cli.{COMMANDS[name]}").command)
    group: Any = typer.main.get_command(app)
    for command in (group, *group.commands.values()):
        for parameter in command.get_params(typer.Context(command, **app.info.context_settings or {})):
            if getattr(parameter, "is_flag", False):
                parameter.metavar = ""  # or the help would ask for a <bool> after it
    run_group: Callable[..., object] = group.main
    return run_group


def _print_version(asked: bool) -> None:
    if asked:
        from railbee import __version__

        print(f"railbee {__version__}")
        raise typer.Exit


def _railbee(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Order a day's stops on the real rail timetable, and see whether the plan will hold.

    Try: railbee plan "KL Sentral, KLCC, Batu Caves, Pasar Seni"
    """


def _refuse(error: InputError, arguments: list[str]) -> int:
    questions = error.questions if isinstance(error, Unclear) else ()
    given = {*arguments, *map("=".join, pairwise(arguments))}
    language = next((code for code in LANGUAGES if f"--language={code}" in given), "en")
    if "--json" in arguments:
        asked = [{"text": question.text, "choices": question.choices} for question in questions]
        print_json({"error": str(error), "questions": asked})
    for question in questions:
        print_aside("\n  - ".join([translate(question.text, language), *question.choices]))
    if not questions:
        print_aside(translate(error.message, language))
    return Status.BAD_INPUT


def _system_trouble(error: OSError, arguments: list[str]) -> int:
    cause = InputError(f"{error.filename}: {error.strerror}." if error.filename else f"{error}.")
    try:
        sys.stdout.flush()
        if error.errno != errno.EPIPE:
            return _refuse(cause, arguments)
    except OSError:
        # Standard output itself is closed or full: keep Python from trying it again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return Status.DONE if error.errno == errno.EPIPE else _refuse(cause, [])
