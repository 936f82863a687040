"""The words for what was proved."""

GUARANTEED, TOO_TIGHT, NOT_GUARANTEED = "guaranteed", "too-tight", "not-guaranteed"
NOT_TRANSFERABLE, NOT_ANALYSED = "not-transferable", "not-analysed"
