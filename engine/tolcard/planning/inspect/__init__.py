"""Measured parts against the cards, and the shop's own figures from them."""
