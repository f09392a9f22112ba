"""Runs commands with little memory and processor time to spend: a JSON list of them in, what each did out."""

import contextlib
import io
import json
import resource
import sys

import psutil

from railbee.cli.app import run

SPARE_MEMORY = 200 << 20
PROCESSOR_S = 40  # a refusal that never comes ends the test


def outcome(arguments):
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()) as said:
        return run(arguments), said.getvalue()


if __name__ == "__main__":
    outcome(["simulate", "KL Sentral, KLCC", "--runs", "1"])  # libraries reserve far more than they use
    cap = psutil.Process().memory_info().vms + SPARE_MEMORY
    resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    spent = round(sum(psutil.Process().cpu_times()[:2]))
    resource.setrlimit(resource.RLIMIT_CPU, (spent + PROCESSOR_S,) * 2)
    json.dump([outcome(arguments) for arguments in json.load(sys.stdin)], sys.stdout)
