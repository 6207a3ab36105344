"""What the server must know of the `owlboard_tile` widgets in views."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from lxml import etree

from odoo.api import Environment
from odoo.tools import SQL

from ...engine import QueryError, field_label
from ..written_options import parsed_options

TILE = "owlboard_tile"

Options = Mapping[str, Any]

# A view that inherits another can give such a widget new options.
_OPTIONS = f"//widget[@name='{TILE}']/@options | //attribute[@name='options']/text()"


def options_in_views(env: Environment) -> Iterator[Options]:
    env["ir.ui.view"].flush_model(["active", "type", "arch_db"])
    rows = env.execute_query(
        SQL(
            """SELECT arch_db ->> 'en_US' FROM ir_ui_view
            WHERE active AND type <> 'qweb' AND strpos(arch_db ->> 'en_US', %s) > 0""",
            TILE,
        )
    )
    for [arch] in rows:
        with suppress(etree.XMLSyntaxError):
            yield from map(parsed_options, etree.fromstring(arch.encode()).xpath(_OPTIONS))


def default_title(env: Environment, options: Options) -> str:
    """The name of its indicator, of its measure or of its records."""
    if options.get("indicator"):
        try:
            return str(env["owlboard.indicator"]._library().indicator(options["indicator"]).name)
        except QueryError:
            return ""
    name = options.get("model")
    if not (isinstance(name, str) and name in env):
        return ""
    model = env[name]
    field = model._fields.get(str(options.get("measure")).partition(":")[0])
    if field and model._has_field_access(field, "read"):
        return field_label(env, field)
    return str(env["ir.model"]._get(name).name)
