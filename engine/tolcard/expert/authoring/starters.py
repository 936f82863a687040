"""Files to start from: one commented rule, or the example shop."""

from pathlib import Path

from tolcard.files.problems import Place, refusal
from tolcard.files.storage import check_absent, make_folder, packaged, read_text, write_text


def write_starter(path: Path, example: bool = False, force: bool = False) -> list[Path]:
    """A path that does not end in .yaml or .yml is a folder. Returns the files written."""
    is_file = path.suffix.lower() in (".yaml", ".yml") and not path.is_dir()
    if example and is_file:
        raise refusal(Place(str(path)), "the example shop is a folder of files", "name a folder, such as shop")
    if example:
        sources = {path / file.name: file for file in sorted((packaged("examples") / "shop").glob("*.yaml"))}
    else:
        sources = {path if is_file else path / "rules.yaml": Path(__file__).with_name("starter.yaml")}
    if not force:
        for target in sources:
            check_absent([target], "name another, or add --force")
    for target, source in sources.items():
        make_folder(target.parent)
        write_text(target, read_text(source))
    return list(sources)
