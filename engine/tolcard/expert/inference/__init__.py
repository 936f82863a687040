"""Forward chaining over YAML rules, run by experta. Knows nothing of tolerancing."""
