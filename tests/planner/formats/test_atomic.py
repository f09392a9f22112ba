import threading

import pytest

from planner.formats.atomic import replacing, write_atomic
from planner.model.errors import InputError


def test_the_old_file_stands_until_the_new_one_is_whole(tmp_path):
    (path := tmp_path / "plan.ics").write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as target:
        target.write(b"half")
        target.flush()
        assert path.read_text() == "old"
        raise KeyboardInterrupt
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("plan.ics", "old")]


def test_a_link_and_the_permissions_are_kept(tmp_path):
    (real := tmp_path / "real").write_text("old")
    real.chmod(0o600)
    (link := tmp_path / "link").symlink_to(real)
    write_atomic(link, "new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new", 0o600)


def test_two_writers_never_mix(tmp_path):
    both_open = threading.Barrier(2, timeout=30)

    def write(letter):
        with replacing(tmp_path / "file") as target:
            target.write(letter * 100_000)
            both_open.wait()
            target.write(letter * 100_000)

    writers = [threading.Thread(target=write, args=(letter,)) for letter in (b"a", b"b")]
    for step in ("start", "join"):
        for writer in writers:
            getattr(writer, step)()
    assert (tmp_path / "file").read_bytes() in (b"a" * 200_000, b"b" * 200_000)


@pytest.mark.parametrize(
    ("name", "cause"), [("none/file", "No such file"), (".", "Is a directory"), ("x" * 300, "too long")]
)
def test_what_cannot_be_written_is_named(tmp_path, name, cause):
    with pytest.raises(InputError, match=f"Cannot write .*{cause}"):
        write_atomic(tmp_path / name, "text")
