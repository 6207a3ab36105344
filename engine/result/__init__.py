"""Figures as callers see them: rows, labels, comparisons and the records behind each."""
