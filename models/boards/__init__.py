"""Boards: who sees them, their editing, their filters, and those made for a model."""

from . import (
    ir_http,
    owlboard_board,
    owlboard_board_editing,
    owlboard_board_embedding,
    owlboard_board_filters,
    owlboard_board_generator,
)
