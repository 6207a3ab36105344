from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import partial
from typing import TypeVar

from odoo.exceptions import UserError
from odoo.fields import Domain
from odoo.models import BaseModel
from odoo.tools import SQL, Query
from odoo.tools.translate import LazyTranslate

from ...engine import (
    DATE_TYPES,
    AnyField,
    QueryError,
    Viewer,
    checked_domain,
    field_title,
    invalid,
    is_searchable,
    readable_field,
)
from .browser_zone import in_browser_zone
from .settings import CueCounter, CueSettings
from .states import ALSO, OVERLAPPING, State
from .threads import has_messages_waiting, has_thread

_lt = LazyTranslate(__name__)

T = TypeVar("T")

# Set while cues are worked out, so that a rule on the cue itself cannot recurse.
IN_CUES = "owlboard_in_cues"
_REFUSALS = (UserError, ValueError, TypeError, KeyError, NotImplementedError)
# What Odoo's apps call the mark of a stage in which work has ended.
_CLOSING_FLAGS = ("fold", "pipe_end")


def closing_flags(model: BaseModel) -> list[str]:
    """Those that the model's stages have."""
    stage = model._fields.get("stage_id")
    if not (stage and stage.type == "many2one" and stage.store):
        return []
    fields = model.env[str(stage.comodel_name)]._fields
    return [name for name in _CLOSING_FLAGS if name in fields and fields[name].store]


def has_activities(model: BaseModel) -> bool:
    return isinstance(model, model.pool["mail.activity.mixin"])


class Conditions:
    """The settings as far as this viewer can use them. What breaks is named in `problems`."""

    def __init__(self, model: BaseModel, settings: CueSettings) -> None:
        self.viewer = Viewer(in_browser_zone(model).with_context(**{IN_CUES: True}).env)
        self.model: BaseModel = self.viewer.env[model._name]
        self.settings = settings
        self.problems: list[str] = []
        env = self.viewer.env
        done = self._ending(settings.done_label or env._("Done"), settings.done_domain)
        lost = self._ending(settings.lost_label or env._("Cancelled"), settings.lost_domain)
        closed = self._ending(env._("Never Late When"), settings.closed_domain)
        self.done = Domain.FALSE if done is None else done
        self.lost = Domain.FALSE if lost is None else lost
        # Whoever cannot tell what is finished cannot tell what is late.
        self.knows_endings = done is not None and lost is not None and closed is not None
        self.closed = self._put_away() | (Domain.FALSE if closed is None else closed)
        self.deadline = self._attempt(env._("Deadline"), self._deadline)
        self.rules = {
            rule.key: domain
            for rule in settings.rules
            if (domain := self._attempt(rule.label, partial(self._domain, rule.domain))) is not None
        }

    def subtask_field(self) -> AnyField | None:
        name = self.settings.subtask_field
        label = self.viewer.env._("Subtasks")
        return self._attempt(label, partial(self._children, name)) if name else None

    def counters(self) -> list[tuple[CueCounter, AnyField, Domain]]:
        counters = self.settings.counters
        found = [self._attempt(item.label, partial(self._counter, item)) for item in counters]
        return [item for item in found if item]

    def of_state(self, key: str) -> Domain:
        """Whether the state holds, whatever comes before it."""
        if key in ("overdue", "due_soon"):
            days = self.settings.due_soon_days if key == "due_soon" else -1
            return self._due_within(days) & ~self.closed
        if key == "late_activity" and has_activities(self.model):
            return Domain("activity_state", "=", "overdue") & ~(self.closed | self._finished)
        if key == "messages" and has_thread(self.model):
            return Domain.custom(to_sql=self._has_messages_waiting)
        return {"done": self.done, "lost": self.lost, **self.rules}.get(key, Domain.FALSE)

    def showing(self, states: list[State], keys: Iterable[object]) -> Domain:
        """The records that show one of these cues; False stands for none."""
        earlier, parts = Domain.FALSE, []
        for state in states:
            own = self.of_state(state.key)
            if state.key in keys:
                parts.append(own & ~earlier)
            if state.key in OVERLAPPING and ALSO + state.key in keys:
                parts.append(own)
            earlier |= own
        return Domain.OR([*parts, ~earlier] if False in keys else parts)

    @property
    def _finished(self) -> Domain:
        return (self.done | self.lost).optimize_full(self.model)

    def _has_messages_waiting(self, model: BaseModel, alias: str, query: Query) -> SQL:
        return has_messages_waiting(model, alias, self._finished._to_sql(model, alias, query))

    def _put_away(self) -> Domain:
        """Archived, or in a stage that ends the work."""
        model = self.model
        archived = Domain(model._active_name, "=", False) if model._active_name else Domain.FALSE
        flags = closing_flags(model)
        if self.settings.folded_can_be_late and "fold" in flags:
            flags.remove("fold")
        if not flags or not model._has_field_access(model._fields["stage_id"], "read"):
            return archived.optimize_full(model)
        # Configuration: the viewer need not be able to read a stage for it to be folded.
        closing = Domain("stage_id", "any!", Domain.OR(Domain(flag, "=", True) for flag in flags))
        return (archived | closing).optimize_full(model)

    def _due_within(self, days: int) -> Domain:
        if not self.deadline:
            return Domain.FALSE
        end = self.viewer.now.date() + timedelta(days=days + 1)
        is_time = self.deadline.type == "datetime"
        return Domain(self.deadline.name, "<", self.viewer.to_utc(end) if is_time else end)

    def _attempt(self, label: str, work: Callable[[], T]) -> T | None:
        try:
            return work()
        except (QueryError, *_REFUSALS) as error:
            reason = error.text(self.viewer.env) if isinstance(error, QueryError) else str(error)
            self.problems.append(f"{label}: {reason}")
            return None

    def _ending(self, label: str, text: str) -> Domain | None:
        if text.strip() in ("", "[]"):
            return Domain.FALSE
        return self._attempt(label, partial(self._domain, text))

    def _domain(self, text: str, model: BaseModel | None = None) -> Domain:
        model = self.model if model is None else model
        domain = checked_domain(self.viewer, model, text or "[]").optimize_full(model)
        domain._to_sql(model, model._table, Query(model.env, model._table))
        return domain

    def _deadline(self) -> AnyField | None:
        if not (self.settings.deadline_field and self.knows_endings):
            return None
        field = readable_field(self.model, self.settings.deadline_field)
        if field.type not in DATE_TYPES or not is_searchable(field):
            raise invalid(
                _lt("%s is not a date that can be filtered on.", field_title(self.model.env, field))
            )
        return field

    def _to_many(self, name: str) -> AnyField:
        field = readable_field(self.model, name)
        if field.type not in ("one2many", "many2many"):
            raise invalid(_lt("%s holds no list of records.", field_title(self.model.env, field)))
        self.model.env[str(field.comodel_name)].check_access("read")
        return field

    def _children(self, name: str) -> AnyField:
        field = self._to_many(name)
        if field.comodel_name != self.model._name:
            raise invalid(
                _lt("%s holds another kind of record.", field_title(self.model.env, field))
            )
        return field

    def _counter(self, counter: CueCounter) -> tuple[CueCounter, AnyField, Domain]:
        field = self._to_many(counter.field)
        comodel = self.model.env[str(field.comodel_name)]
        self._domain(counter.domain, comodel)
        # Not the optimized one, in which a mention of archived records may be gone.
        return counter, field, checked_domain(self.viewer, comodel, counter.domain or "[]")
