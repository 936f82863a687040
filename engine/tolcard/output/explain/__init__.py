"""The auditor's views: why, why not, every firing, and what changed between two consultations."""
