"""The list of commands in `--help`, by job."""

from typing import Any

from typer.core import TyperGroup

JOBS = {
    "Enter a part": ("example", "wizard", "import", "plan"),
    "Get its process cards": ("consult", "advise", "chart", "report"),
    "Check cards and plans": ("verify", "simulate", "compare"),
    "Judge measured parts": ("inspect", "learn"),
    "Audit the reasoning": ("why", "why-not", "trace", "save", "diff"),
    "Write a shop's rules": ("rules", "cases"),
    "Study an assembly": ("assembly", "scale", "domain", "freedom", "gauge", "mobility"),
}


class ByJob(TyperGroup):
    # The arguments are click's, which typer imports or bundles depending on its version.
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        column = max(map(len, self.commands))
        for job, names in JOBS.items():
            with formatter.section(job):
                formatter.write_dl([(name.ljust(column), self.commands[name].help or "") for name in names])
