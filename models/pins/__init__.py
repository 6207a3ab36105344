"""Tiles in a user's top bar."""

from . import owlboard_pin, owlboard_tile
