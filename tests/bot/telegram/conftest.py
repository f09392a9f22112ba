import pytest

from tests.bot.telegram.api_server import TOKEN, ApiServer
from tests.bot.telegram.phone import BotProcess, Phone


@pytest.fixture(scope="session")
def bot(tmp_path_factory):
    """The real bot, shared by all the tests that leave it as they found it."""
    home = tmp_path_factory.mktemp("bot") / "home"
    with ApiServer() as server, BotProcess(server, home, "--now", "2027-03-08T12:00", "--verbose") as bot:
        yield bot.ready()


@pytest.fixture
def phone(bot):
    yield Phone(bot.server)
    assert bot.server.refused == []
    assert "Traceback" not in bot.log and TOKEN[10:] not in bot.log
