"""Monte Carlo of the process, and tolerances for a target yield."""
