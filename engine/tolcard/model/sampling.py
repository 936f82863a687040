"""What the simulations of a part and of an assembly share."""

from math import sqrt

from tolcard.files.problems import Place, refusal

MAX_PARTS = 1_000_000_000
Z_95 = 1.959964


def check_run(parts: int, seed: int) -> None:
    """Raises InputError."""
    if not 1 <= parts <= MAX_PARTS:
        raise refusal(Place("--parts"), f"cannot make {parts:,} parts", f"give a number from 1 to {MAX_PARTS:,}")
    if seed < 0:
        raise refusal(Place("--seed"), "the seed is negative", "give a whole number from 0 up")


def wilson(share: float, parts: int) -> tuple[float, float]:
    """The 95 % confidence interval of a share."""
    pull = Z_95**2 / parts
    middle, half = (share + pull / 2) / (1 + pull), sqrt(pull * share * (1 - share) + pull**2 / 4) / (1 + pull)
    return round(middle - half, 12) + 0.0, round(middle + half, 12)
