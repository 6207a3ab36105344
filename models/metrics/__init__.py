"""The engine's model, which hands it what it needs from the database."""

from . import owlboard_metrics
