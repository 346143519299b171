"""Calculators, units, operators, printers and the checker. Knows no concrete and draws nothing."""
