"""Files to start from: one commented rule, or the example shop."""

from pathlib import Path

from tolcard.files.problems import Place, refusal
from tolcard.files.storage import packaged, read_text, write_text


def write_starter(path: Path, example: bool = False, force: bool = False) -> list[Path]:
    """A path that does not end in .yaml or .yml is a folder. Returns the files written."""
    is_file = path.suffix.lower() in (".yaml", ".yml") and not path.is_dir()
    if example and is_file:
        raise refusal(Place(str(path)), "the example shop is a folder of files", "name a folder, such as shop")
    if example:
        sources = {path / file.name: file for file in sorted((packaged("examples") / "shop").glob("*.yaml"))}
    else:
        sources = {path if is_file else path / "rules.yaml": Path(__file__).with_name("starter.yaml")}
    for target in (target for target in sources if target.exists() and not force):
        raise refusal(Place(str(target)), "this file exists already", "name another, or add --force")
    for target, source in sources.items():
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refusal(Place(str(target.parent)), f"cannot make the folder: {error.strerror}") from None
        write_text(target, read_text(source))
    return list(sources)
