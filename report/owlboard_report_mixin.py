from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any, Literal

from odoo import api, models
from odoo.api import Self, ValuesType
from odoo.exceptions import AccessError
from odoo.tools import SQL, Query

from . import default_views
from .clauses import Clause, as_sql
from .schema import check_report, create_relation

# Room for the branches of a union, in the last digits of an id.
_BRANCHES = 1000


class _TableQuery:
    """Not a property: Odoo asks the class too, and would take a view's for a query."""

    def __get__(self, report: Any, owner: Any) -> object:
        if owner._report_kind != "query" or owner._abstract:
            return None
        return self if report is None else report._query()


class OwlboardReportMixin(models.AbstractModel):
    """A read-only model made of a SELECT. See docs/reference/reports.md."""

    _name = "owlboard.report.mixin"
    _description = "SQL Report"

    _table_query: Any = _TableQuery()
    _report_kind = "view"  # or "query", or "materialized"
    _refresh_minutes = 60
    # A row is visible to those who can read the record that this field holds the id of.
    _source_field: str | None = None
    _source_model: str | None = None  # where the field does not tell it

    def _select(self) -> Clause:
        raise NotImplementedError(f"{self._name} must define _select().")

    def _from(self) -> Clause:
        raise NotImplementedError(f"{self._name} must define _from().")

    def _where(self) -> Clause:
        return SQL("TRUE")

    def _group_by(self) -> Clause:
        return SQL()

    def _query(self) -> SQL:
        group_by = as_sql(self._group_by(), "GROUP BY")
        # A line break ends a comment that a part may close with.
        return SQL(
            "SELECT %s\nFROM %s\nWHERE %s\n%s",
            as_sql(self._select(), "SELECT"),
            as_sql(self._from(), "FROM"),
            as_sql(self._where(), "WHERE") or SQL("TRUE"),
            SQL("GROUP BY %s\n", group_by) if group_by else SQL(),
        )

    def _union_id(self, record_id: Clause, branch: int) -> SQL:
        """An id that stays the same from one read to the next, and is of this branch alone."""
        return SQL("(%s)::bigint * %s + %s", as_sql(record_id), _BRANCHES, branch)

    @property
    def _table_sql(self) -> SQL:
        pending = [
            field
            for name in self._models_read()
            for field in self.env[name]._fields.values()
            if field.store and field.column_type
        ]
        return SQL("%s", super()._table_sql, to_flush=pending)

    def _models_read(self) -> set[str]:
        """Those whose changes show in the report at once. They are flushed and watched."""
        if self._report_kind == "materialized":
            return set()
        return self.env["owlboard.metrics"]._tables().models_in(self._query().code)

    def _auto_init(self) -> None:
        # Once all tables are there, so that the order of an addon's imports does not matter.
        self.pool.post_init(self._build)
        return super()._auto_init()

    def init(self) -> None:
        """Odoo also calls it by itself, for a view that has gone missing."""
        if not getattr(self.pool, "_post_init_queue", None):
            self._build()

    def _build(self) -> None:
        if not self._abstract:
            check_report(self)
            create_relation(self)
            if self._report_kind == "materialized":
                self.env["owlboard.report.refresh"]._record(self._name)

    def _addons(self) -> set[str | None]:
        """Those that define or extend it."""
        return {getattr(cls, "_module", None) for cls in type(self).__mro__}

    def _register_hook(self) -> None:
        super()._register_hook()
        # It was built before its addon's data was loaded. A plain start must not write.
        is_new = not self.pool.ready and self._addons() & set(self.pool.updated_modules)
        if is_new and self._report_kind == "materialized" and not self._abstract:
            self.env["owlboard.report.refresh"]._try_refresh(self._name)

    @api.model
    def _get_default_list_view(self) -> Any:
        return default_views.list_view(self)

    @api.model
    def _get_default_search_view(self) -> Any:
        return default_views.search_view(self)

    @api.model
    def _get_default_graph_view(self) -> Any:
        return default_views.graph_view(self)

    @api.model
    def _get_default_pivot_view(self) -> Any:
        return default_views.pivot_view(self)

    def _refreshed_at(self) -> datetime | None:
        if self._report_kind != "materialized":
            return None
        return self.env["owlboard.report.refresh"]._last(self._name)

    def _readable_sources(self) -> SQL | None:
        """The condition that ties rows to their source records."""
        if not (self._source_field or self._source_model):
            return None
        field = self._fields[self._source_field or "id"]
        source = self.env[self._source_model or str(field.comodel_name)]
        if not source.has_access("read"):
            return SQL("FALSE")
        readable = source.with_context(active_test=False)._search([])
        return SQL("%s IN %s", SQL.identifier(self._table, field.name), readable.subselect())

    @api.model
    def _search(self, *args: Any, **options: Any) -> Query:
        query: Query = super()._search(*args, **options)
        is_checked = not (self.env.su or options.get("bypass_access") or query.is_empty())
        if is_checked and (condition := self._readable_sources()):
            query.add_where(condition)
        return query

    def _check_access(self, operation: str) -> tuple[Self, Callable[[], Exception]] | None:
        if operation != "read":
            return self, self._read_only_error
        refusal: tuple[Self, Callable[[], Exception]] | None = super()._check_access(operation)
        if refusal is None and not any(self._ids):
            return None
        if refusal and refusal[0] == self:
            return refusal
        hidden = self - self.browse(self._search([("id", "in", self.ids)], active_test=False))
        message = self.env._("You are not allowed to read the records behind these rows.")
        return (hidden, partial(AccessError, message)) if hidden else None

    def _read_only_error(self) -> AccessError:
        name = self.env["ir.model"]._get(self._name).name
        return AccessError(self.env._("“%s” is a report, and cannot be changed.", name))

    # The superuser too. Odoo calls these with nothing to do, as when it copies no records.

    @api.model_create_multi
    def create(self, vals_list: list[ValuesType]) -> Self:
        if vals_list:
            raise self._read_only_error()
        return super().create(vals_list)

    def write(self, vals: ValuesType) -> Literal[True]:
        if any(self._ids):
            raise self._read_only_error()
        return super().write(vals)

    def unlink(self) -> Literal[True]:
        if any(self._ids):
            raise self._read_only_error()  # pylint: disable=no-raise-unlink
        return super(OwlboardReportMixin, self.browse()).unlink()  # a new record has no row
