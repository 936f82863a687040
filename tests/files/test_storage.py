"""The atomic write."""

import os
import stat

import pytest

from tolcard import InputError
from tolcard.files.storage import write_bytes

posix = pytest.mark.skipif(os.name == "nt", reason="needs POSIX modes and links")


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def modes_while_writing(path, monkeypatch):
    """Of all that is in the folder, when the content has been written but not yet moved into place."""
    seen = []
    monkeypatch.setattr(os, "fsync", lambda _: seen.extend(each.stat().st_mode for each in path.parent.iterdir()))
    write_bytes(path, b"new")
    return seen


def test_the_draft_is_an_ordinary_file_in_the_same_folder(tmp_path, monkeypatch):
    """On Windows a file keeps the permissions of the place where it was made."""
    (ordinary := tmp_path / "ordinary").touch()
    assert modes_while_writing(tmp_path / "cards", monkeypatch) == [ordinary.stat().st_mode] * 2
    assert mode(tmp_path / "cards") == mode(ordinary)
    assert {each.name: each.read_bytes() for each in tmp_path.iterdir()} == {"cards": b"new", "ordinary": b""}


@posix
@pytest.mark.parametrize("kept", [0o600, 0o664, 0o444])
def test_a_replaced_file_keeps_its_mode_and_its_draft_is_no_more_open(tmp_path, monkeypatch, kept):
    (path := tmp_path / "cards").touch()
    path.chmod(kept)
    assert modes_while_writing(path, monkeypatch) == [stat.S_IFREG | kept] * 2
    assert (mode(path), path.read_bytes()) == (kept, b"new")


@posix
def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "cards")
    write_bytes(tmp_path / "link", b"new")
    assert (tmp_path / "link").is_symlink() and (tmp_path / "cards").read_bytes() == b"new"


@pytest.mark.parametrize("step", ["fsync", "replace"])
@pytest.mark.parametrize(("fault", "raised"), [(OSError(5, "I/O"), InputError), (KeyboardInterrupt, KeyboardInterrupt)])
def test_a_failure_leaves_the_earlier_file_and_no_draft(tmp_path, monkeypatch, step, fault, raised):
    def fail(*_):
        raise fault

    (path := tmp_path / "cards").write_bytes(b"earlier")
    monkeypatch.setattr(os, step, fail)
    with pytest.raises(raised):
        write_bytes(path, b"new")
    assert path.read_bytes() == b"earlier" and list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("name", ["absent/cards", "file/cards", "folder"])
def test_a_path_that_cannot_be_a_file_is_refused(tmp_path, name):
    (tmp_path / "file").touch()
    (tmp_path / "folder").mkdir()
    with pytest.raises(InputError, match="cannot write the file"):
        write_bytes(tmp_path / name, b"new")
    assert sorted(each.name for each in tmp_path.rglob("*")) == ["file", "folder"]
