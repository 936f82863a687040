"""Writing the cards: specs derived, given values and judged."""
