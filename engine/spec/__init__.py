"""The shape of a query: periods, formulas, domain text, errors and limits. It knows no model."""
