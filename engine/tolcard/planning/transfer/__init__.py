"""From requirements to specs. Python measures and tells the rules; the rules decide."""
