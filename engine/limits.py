"""What one call may ask for. docs/engine.md states the same figures."""

QUERIES_PER_CALL = 200
GROUPBY_LEVELS = 2
ROWS_PER_RESULT = 10_000
PATH_DEPTH = 8

DOMAIN_CONDITIONS = 500
DOMAIN_VALUES = 20_000
DOMAIN_CHARACTERS = 200_000
# Each row repeats the query's domain, so the two sizes multiply.
RESULT_DOMAIN_CHARACTERS = 20_000_000

FORMULA_CHARACTERS = 500
FORMULA_QUERIES = 10

# To rank by change, and for a model that aggregates in its own way.
GROUPS_IN_MEMORY = 50_000

STATEMENT_MS = 15_000
STATEMENT_MS_PARAMETER = "web_owlboard.statement_timeout_ms"
EXTRA_MEASURES = 10
