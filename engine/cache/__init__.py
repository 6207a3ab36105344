"""Answers that are kept, and when they lapse."""
