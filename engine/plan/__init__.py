"""Which figures share a pass over their table."""
