import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of real feeds, observations, solver instances and known answers."""
    folder = os.environ.get("RAILBEE_TEST_DATA")
    if not folder:
        pytest.skip("RAILBEE_TEST_DATA is not set, so the real feeds and known answers are not at hand")
    return Path(folder).resolve()


@pytest.fixture(scope="session", autouse=True)
def _never_the_real_home(tmp_path_factory):
    """For fixtures that outlive one test."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RAILBEE_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("RAILBEE_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="session")
def klang_valley(_never_the_real_home):
    from planner.network.loading import load_network

    return load_network("klang-valley")


@pytest.fixture
def railbee(capsys):
    """Runs the command line in this process: railbee("plan", ...) has .status, .out, .err and .json."""
    from railbee.cli.app import run
    from tests.outcome import Outcome

    def invoke(*arguments):
        capsys.readouterr()
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return invoke
