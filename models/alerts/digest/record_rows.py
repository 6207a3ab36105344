"""The records of a record list, read as its viewer."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from odoo import fields
from odoo.exceptions import AccessError, UserError
from odoo.tools.misc import format_amount, format_date, format_datetime, formatLang

from ....engine import QueryError, Viewer, error_result, invalid, readable_field
from ..figures import Json

_USUAL_ROWS = 10
_MOST_ROWS = 200


@dataclass(frozen=True)
class RecordRows:
    labels: list[str]
    rows: list[list[tuple[object, str]]]  # each cell as a workbook takes it, and in words


def read_records(tile: Any, result: Json) -> tuple[RecordRows | None, Json]:
    """With the result, or an error in its place."""
    env, options = Viewer(tile.env).env, tile.options or {}
    model = env[tile.query["model"]]
    try:
        with env.cr.savepoint():
            shown = [
                readable_field(model, name) for name in options.get("fields") or ["display_name"]
            ]
            limit = min(tile.query.get("limit") or _USUAL_ROWS, _MOST_ROWS)
            records = model.search(result["domain"], limit=limit, order=options.get("sort") or None)
            rows = [[_cell(record, it) for it in shown] for record in records]
    except QueryError as error:
        return None, error_result(env, error)
    except AccessError as error:
        return None, error_result(env, QueryError("access", str(error)))
    except (UserError, ValueError) as error:
        return None, error_result(env, invalid(str(error)))
    return RecordRows([it._description_string(env) or it.name for it in shown], rows), result


def _cell(record: Any, field: Any) -> tuple[object, str]:
    env, value = record.env, record[field.name]
    if field.relational:
        text = ", ".join(it.display_name or "" for it in value._filtered_access("read"))
    elif isinstance(value, datetime):
        local = fields.Datetime.context_timestamp(record, value).replace(tzinfo=None)
        return {"date": str(local), "format": "d mmm yyyy hh:mm"}, format_datetime(
            env, value, dt_format="short"
        )
    elif isinstance(value, date):
        return {"date": str(value), "format": "d mmm yyyy"}, format_date(env, value)
    elif field.type in ("integer", "float", "monetary"):
        currency = field.type == "monetary" and record[field.get_currency_field(record)]
        digits = 0 if field.type == "integer" else 2
        return value, format_amount(env, value, currency) if currency else formatLang(
            env, value, digits=digits
        )
    elif field.type == "boolean":
        text = "✓" if value else ""
    else:
        text = str(field.convert_to_export(value, record) or "")
    return text, text
