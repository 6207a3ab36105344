"""What a tile's figure can be split by, and which split explains its change."""

from . import owlboard_metrics
