import shutil

import pytest


@pytest.fixture
def files(release, tmp_path, monkeypatch):
    """Work in a copy of the release's files."""
    monkeypatch.chdir(shutil.copytree(release / "files", tmp_path / "files"))
