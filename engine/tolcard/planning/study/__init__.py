"""A project made ready: read, measured, and its requirements read together."""
