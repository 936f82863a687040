"""Printable cards and graphs. `write.write_report` is the way in."""
