"""The example projects that ship with the package."""

from tolcard.files.problems import Place, refusal, suggest
from tolcard.files.storage import packaged, read_text


def example_names() -> list[str]:
    return sorted(path.stem for path in packaged("examples").glob("*.yaml"))


def example_text(name: str) -> str:
    names = example_names()
    if (stem := name.removesuffix(".yaml").lower()) not in names:
        raise refusal(Place("tolcard example"), f"there is no example '{name}'", suggest(stem, names))
    return read_text(packaged("examples") / f"{stem}.yaml")
