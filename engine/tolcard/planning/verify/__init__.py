"""The proof of cards that someone else wrote."""
