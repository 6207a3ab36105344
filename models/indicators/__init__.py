"""Figures that are defined once and used by name, and questions in the words of the business."""

from . import owlboard_indicator, owlboard_indicator_files, owlboard_indicator_offers
