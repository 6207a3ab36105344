"""Tiles, their kinds, and what each asks of the engine."""

from . import owlboard_metrics, owlboard_tile, owlboard_todo
