"""What people see: the terminal, explanations and reports."""
