"""What one call may ask for. docs/reference/engine.md states the same figures."""

QUERIES_PER_CALL = 200
GROUPBY_LEVELS = 2
BAND_BOUNDS = 12
WITHIN_GROUPS = 50
HAVING_TESTS = 10
ROWS_PER_RESULT = 10_000
PATH_DEPTH = 8

DOMAIN_CONDITIONS = 500
DOMAIN_VALUES = 20_000
DOMAIN_CHARACTERS = 200_000
# Each row repeats the query's domain, so the two sizes multiply.
RESULT_DOMAIN_CHARACTERS = 20_000_000

FORMULA_CHARACTERS = 500
FORMULA_QUERIES = 10
FORMULA_DEPTH = 5

# To rank by change, to choose the rows of a grid, and for a model that aggregates in its own way.
GROUPS_IN_MEMORY = 50_000

STATEMENT_MS = 15_000
STATEMENT_MS_PARAMETER = "web_owlboard.statement_timeout_ms"
# How long a hasty call waits for a scan, and for each further one once it has given one up.
HASTE_MS = 600
FURTHER_HASTE_MS = 100
# With PostgreSQL's default of 4 MB, it sorts a million rows on disk to make a hundred groups.
WORK_MEM_KB = 65_536
EXTRA_MEASURES = 10

# For each worker and database, counted in the characters of the answers.
CACHE_CHARACTERS = 4_000_000
CACHE_CHARACTERS_FOR_A_USER = 2_000_000
# How long a change that the ORM does not see, such as by raw SQL, can go unnoticed.
CACHE_SECONDS = 300

# A figure is kept in parts by ranges of 2**10 ids, if its table has more ids than `KEPT_FROM_IDS`
# and a call has spent `SLOW_SECONDS` on scanning such tables.
RANGE_BITS = 10
KEPT_FROM_IDS = 20_000
SLOW_SECONDS = 0.05
KEPT_GROUPS = 250_000
# Parts that no scheduled action has computed anew for so long are not used.
KEPT_DAYS = 3
# A change that reaches more records than these concerns all.
TRACED_RECORDS = 50_000
UPKEEP_STATEMENT_MS = 600_000
