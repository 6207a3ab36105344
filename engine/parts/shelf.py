"""Where parts are kept. The engine's caller provides it, for one call."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Protocol

from odoo.models import BaseModel
from odoo.tools import SQL

from ..cache.tables import Tables
from .subjects import Subject, Window
from .touches import Touch


@dataclass(frozen=True)
class Kept:
    """One figure's cells, as they were in some snapshot of the database."""

    id: int
    revision: int
    signature: str
    window: Window | None
    key_types: Sequence[str]  # of PostgreSQL: keys are kept as text
    ranges: int  # that its table had
    age: timedelta  # since all of it was computed
    has_whole: bool  # not if it has too many groups, or somebody has emptied the tables
    is_declined: bool
    touches: Sequence[Touch]  # all that the caller can see, and that snapshot could not


class Shelf(Protocol):
    """Cells have the columns `key0`, `key1`, `currency`, `records`, `amount` and `amounts`."""

    @property
    def tracked(self) -> frozenset[str]:
        """The models whose touches are logged."""

    @property
    def tables(self) -> Tables: ...

    def is_large(self, model: BaseModel) -> bool: ...

    def may_be_slow(self, model: BaseModel) -> bool:
        """A view, or a table that was large a while ago."""

    def find(self, signatures: Collection[str]) -> list[Kept]: ...

    def cells(self, kept: Kept, ranges: Collection[int] | None = None) -> SQL:
        """Selects those of the parts of these ranges, or else of the whole."""

    def report_use(self, kept: Kept, is_behind: bool) -> None: ...

    def report_scan(self, model: str, seconds: float) -> None:
        """One that parts might have spared."""

    def doubt(self, model: str) -> None:
        """A fresh answer has differed: something has passed the ORM by."""


class WritableShelf(Shelf, Protocol):
    def emptied(self, subject: Subject, kept: Kept | None) -> int:
        """Gives the id of a kept figure without parts, in place of `kept` if there is one."""

    def set_aside(self, ids: Collection[int], ranges: Collection[int]) -> None:
        """Marks these parts to be taken out of their wholes."""

    def insertion(self, kept_id: int, cells: SQL) -> SQL:
        """Of parts, from a select of cells that also has the column `id_range`."""

    def merge(self, kept_id: int, ranges: Collection[int] | None, key_types: Sequence[str]) -> None:
        """Brings the whole up to the new parts of these ranges, or of all."""

    def advance(self, ids: Collection[int]) -> None:
        """They now hold all that this transaction can see."""
