"""The storage and the upkeep of the partial aggregates that `engine/parts/` explains."""

from . import owlboard_kept, owlboard_live, owlboard_question
