"""Queries to figures. The rest of the addon imports the engine from here, and no deeper.

Each stage is a folder. Take "revenue by salesperson this month, top 5, against last month":

spec    checks the dict's shape, knowing no model.
bind    puts a model and its fields in place of the *indicator*, checks them against the viewer's
        rights, and splits the query into *figures*: the total, last month's total and the
        breakdown by salesperson.
plan    gathers the figures of all queries into *scans*, one SQL statement each.
sql     reduces the table to *cells*, partial aggregates by salesperson and currency, and rolls
        the cells up into each figure's *tally*.
cache   keeps the answer of each statement until a record that it rests on changes.
parts   keeps the cells of slow figures in PostgreSQL, and corrects them by the rows that changed.
result  adds labels, missing dates and the domain behind each number.

`evaluation`, `batch` and `runner` take the queries of one call through these stages. A formula,
or several queries over the same rows, is a *grid*: its parts take them as plain queries do.
"""

from .bind.binding import bind_query
from .bind.catalog import Description, describe_model, readable_models
from .bind.domains import along, as_json, checked_domain, date_range
from .bind.indicators import expand
from .bind.paths import (
    AnyField,
    DATE_TYPES,
    FieldPath,
    field_label,
    field_title,
    is_searchable,
    readable_field,
    readable_model,
    readable_path,
    selection_labels,
)
from .bind.private_events import hides_field_by_record, unmasked_records, without_masked_matches
from .bind.record_names import records_called
from .bind.record_rules import is_limited
from .bind.viewer import Viewer
from .bind.within import band_labels
from .cache.answers import CacheBacking
from .cache.changes import Changes, part_of
from .cache.store import Store
from .cache.tables import Tables, read_tables
from .evaluation import evaluate, refusal, too_many_queries, upkeep
from .parts.shelf import Kept
from .parts.subjects import Subject, Window
from .parts.touches import Touch
from .parts.upkeep import Progress
from .result.presenter import Result, error_result
from .spec import limits
from .spec.domain_text import read_domain_text
from .spec.errors import QueryError, invalid, quoted
from .spec.extra_measures import split_extra_measures
from .spec.formula import Call, Formula, names_in, parse_formula, substituted
from .spec.formula_query import parse_formula_query
from .spec.grid_query import OF_EARLIER, without_grid_keys
from .spec.having import parse_having
from .spec.indicator import OWN_DATE, Indicator, Library, Source, is_key, parse_definition
from .spec.indicator_query import is_indicator_query, plain_indicators, with_formulas_spelled_out
from .spec.indicator_query import is_sum_of_names
from .spec.periods import DAY, Days, resolve_period
from .spec.query import QUERY_KEYS, UNITS, WHOLE_COMPARISONS, parse_query
from .sql.guard import guarded

__all__ = [
    "DATE_TYPES",
    "DAY",
    "OF_EARLIER",
    "OWN_DATE",
    "QUERY_KEYS",
    "UNITS",
    "WHOLE_COMPARISONS",
    "AnyField",
    "CacheBacking",
    "Call",
    "Changes",
    "Days",
    "Description",
    "FieldPath",
    "Formula",
    "Indicator",
    "Kept",
    "Library",
    "Progress",
    "QueryError",
    "Result",
    "Source",
    "Store",
    "Subject",
    "Tables",
    "Touch",
    "Viewer",
    "Window",
    "along",
    "as_json",
    "band_labels",
    "bind_query",
    "checked_domain",
    "date_range",
    "describe_model",
    "error_result",
    "evaluate",
    "expand",
    "field_label",
    "field_title",
    "guarded",
    "hides_field_by_record",
    "invalid",
    "is_indicator_query",
    "is_key",
    "is_limited",
    "is_searchable",
    "is_sum_of_names",
    "limits",
    "names_in",
    "parse_definition",
    "parse_formula",
    "parse_formula_query",
    "parse_having",
    "parse_query",
    "part_of",
    "plain_indicators",
    "quoted",
    "read_domain_text",
    "read_tables",
    "readable_field",
    "readable_model",
    "readable_models",
    "readable_path",
    "records_called",
    "refusal",
    "resolve_period",
    "selection_labels",
    "split_extra_measures",
    "substituted",
    "too_many_queries",
    "unmasked_records",
    "upkeep",
    "with_formulas_spelled_out",
    "without_grid_keys",
    "without_masked_matches",
]
