"""The sketch of a setup: the part as it leaves the machine, with its locators and specs."""
