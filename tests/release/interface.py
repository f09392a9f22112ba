"""The public interface as plain data: the names in `railbee.__all__`, and every command's flags."""

import dataclasses
import enum
import inspect
from functools import cached_property
from importlib import import_module

import typer

REQUIRED = "(required)"


def python_interface():
    import railbee

    return {name: _described(getattr(railbee, name)) for name in railbee.__all__}


def command_interface():
    from railbee.cli.app import COMMANDS

    return {name: _flags(import_module(f"railbee.cli.{module}").command) for name, module in COMMANDS.items()}


def _described(thing):
    if inspect.isfunction(thing):
        return {"parameters": _parameters(thing)}
    if not inspect.isclass(thing):
        return {"union of": [member.__name__ for member in thing.__args__]}
    members = {name: inspect.getattr_static(thing, name) for name in dir(thing) if not name.startswith("_")}
    return {
        "parameters": _parameters(thing.__init__ if issubclass(thing, Exception) else thing),
        "is a": {base.__name__: True for base in thing.__mro__},
        "properties": {
            name: True for name, m in members.items() if isinstance(m, property | cached_property)
        },
        "methods": {
            name: {"parameters": _parameters(m)} for name, m in members.items() if inspect.isfunction(m)
        },
    }


def _parameters(function):
    return [
        {
            "name": p.name,
            "kind": p.kind.name,
            "default": REQUIRED if p.default is p.empty else _plain(p.default),
        }
        for p in inspect.signature(function).parameters.values()
    ]


def _plain(default):
    if dataclasses.is_dataclass(default):
        return {field.name: _plain(getattr(default, field.name)) for field in dataclasses.fields(default)}
    if isinstance(default, tuple) and hasattr(default, "_asdict"):
        return {name: _plain(value) for name, value in default._asdict().items()}
    return repr(default.value if isinstance(default, enum.Enum) else default)


def _flags(function):
    app = typer.Typer(add_completion=False)
    app.command()(function)
    found = {}
    for parameter in typer.main.get_command(app).params:
        is_argument = parameter.param_type_name == "argument"
        for spelling in ["argument"] if is_argument else parameter.opts:
            found[spelling] = {
                "default": REQUIRED if parameter.required else _plain(parameter.default),
                "takes a value": not getattr(parameter, "is_flag", False),
                "repeats": bool(getattr(parameter, "multiple", False)) or parameter.nargs == -1,
                "variable": parameter.envvar,
            }
    return found
