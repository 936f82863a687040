"""Values for the specs: widths, working dimensions and allowances."""
