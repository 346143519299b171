"""Figures, widgets, pages and sheets. Knows no particular model."""
