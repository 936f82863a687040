"""The expert system: the inference engine, the rules in force, and the tools of their authors."""
