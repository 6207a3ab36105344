"""Board filters: which field means the same on another model, and the domain that follows."""
