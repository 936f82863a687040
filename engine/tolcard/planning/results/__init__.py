"""What a consultation finds. These classes are public."""
