"""Rewrites the generated files of a checkout: `python -m tolcard.expert.authoring.regenerate`."""

import sys
from pathlib import Path

from tolcard.expert.authoring.reference import catalogue
from tolcard.expert.authoring.schemas import KINDS, schema_text
from tolcard.expert.shop import load_shop
from tolcard.files.storage import write_text

PACKAGE = Path(__file__).resolve().parents[2]
CHECKOUT = PACKAGE.parents[1]


def generated_files() -> dict[Path, str]:
    shop = load_shop()
    schemas = {PACKAGE / "schemas" / f"{kind}.schema.json": schema_text(kind, shop) for kind in KINDS}
    return schemas | {CHECKOUT / "docs" / "rule-catalogue.md": catalogue(shop)}


if __name__ == "__main__":
    if not (CHECKOUT / "rules").is_dir():
        sys.exit("This is for a checkout. From an installed copy, use `tolcard rules catalogue` or `rules schema`.")
    for path, text in generated_files().items():
        write_text(path, text)
        print(path.relative_to(CHECKOUT).as_posix())
