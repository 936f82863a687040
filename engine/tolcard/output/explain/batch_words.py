"""The words for an inspection, which the terminal and the web page share."""

from tolcard.expert.translation import word
from tolcard.files.language import decimal, tr
from tolcard.files.language.numbers import exact, figure
from tolcard.planning.inspect.batch import Interval, LineFigures
from tolcard.planning.inspect.dispositions import InspectedPart
from tolcard.planning.inspect.inspection import Inspection


def counted(inspection: Inspection) -> str:
    counts = ", ".join(f"{count} {word(disposition)}" for disposition, count in inspection.counts.items())
    return tr("{label}: {value}", label=tr("Parts"), value=counts) + "."


def part_words(part: InspectedPart) -> str:
    values = (
        f"{each.spec} " + (" – ".join(map(exact, each.limits)) if each.limits else f"≤ {exact(each.tolerance)}")
        for each in part.tighter
    )
    return f"{part.reason}." + (
        " " + tr("On this part, hold {values}.", values=tr("; ").join(values)) if part.tighter else ""
    )


def line_headings() -> list[str]:
    return [tr("Spec"), tr("Parts"), tr("Mean"), "σ", tr("Outside"), "Cpk"]  # noqa: RUF001


def line_cells(line: LineFigures) -> list[tuple[str, str]]:
    """Each figure, with its interval."""

    def between(interval: Interval | None, form: str) -> str:
        return decimal("…".join(format(end, form) for end in interval)) if interval else ""

    half = line.mean_interval and f"±{figure((line.mean_interval[1] - line.mean_interval[0]) / 2, 2)}"
    shares = (100 * line.outside_interval[0], 100 * line.outside_interval[1])
    return [
        (line.spec, ""),
        (str(line.parts), ""),
        (decimal(f"{line.mean:.4f}"), half or ""),
        ("–" if line.spread is None else figure(line.spread, 2), between(line.spread_interval, ".2g")),
        (decimal(f"{100 * line.outside:.1f} %"), between(shares, ".1f")),
        ("–" if line.cpk is None else decimal(f"{line.cpk:.2f}"), between(line.cpk_interval, ".2f")),
    ]
