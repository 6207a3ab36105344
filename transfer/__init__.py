"""Board files: their bytes, and the records that they refer to. Defines no model."""
