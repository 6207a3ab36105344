"""Which kept figure serves a figure, and what must be added to it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from ..bind.figures import Figure
from ..bind.viewer import Viewer
from ..spec import limits
from .shelf import Kept, Shelf
from .subjects import Subject, Subjects, Window, may_be_kept
from .touches import Ranges, Tracer, concerning

# Beyond these, correcting the whole costs about as much as a scan.
_TOUCHED_SHARE = 0.25
_MOVED_SHARE = 0.25
_FEW_RANGES = 8
_FEW_DAYS = timedelta(days=8)
_LONGEST = timedelta(days=730)
_FEW_TOUCHES = 200


@dataclass(frozen=True)
class Recipe:
    subject: Subject
    kept: Kept
    ranges: Ranges  # whose live rows replace their parts
    serials: tuple[int, ...]  # of the touches that concern it

    @property
    def gained(self) -> list[Window]:
        return _less(self.subject.window, self.kept.window)

    @property
    def lost(self) -> list[Window]:
        return _less(self.kept.window, self.subject.window)

    @property
    def is_behind(self) -> bool:
        return len(self.ranges) > _FEW_RANGES or len(self.kept.touches) > _FEW_TOUCHES


def _less(one: Window | None, other: Window | None) -> list[Window]:
    return one.less(other) if one and other else []


def _moved(subject: Subject, kept: Kept) -> timedelta:
    windows = _less(subject.window, kept.window) + _less(kept.window, subject.window)
    return sum((window.length for window in windows), timedelta())


class Recipes:
    """One call's."""

    def __init__(self, viewer: Viewer, shelf: Shelf) -> None:
        self.shelf = shelf
        self._subjects = Subjects(viewer, shelf.tables)
        self._tracer = Tracer(viewer.env)
        self._kept: dict[str, list[Kept]] = {}

    def find(self, figures: Iterable[Figure]) -> dict[Figure, Recipe]:
        tracked = self.shelf.tracked
        subjects = self._subjects_of(it for it in figures if it.model._name in tracked)
        found = {}
        for subject in subjects:
            kept = min(self._kept[subject.signature], key=partial(_moved, subject), default=None)
            if kept and (recipe := self._recipe(subject, kept)):
                found[subject.figure] = recipe
        return found

    def note_scan(self, figures: Iterable[Figure], seconds: float) -> None:
        """Of figures that had no recipe."""
        if figure := next(filter(may_be_kept, figures), None):
            self.shelf.report_scan(figure.model._name, seconds)

    def skips(self, figure: Figure) -> bool:
        """Whether a figure that has no recipe is to go uncomputed."""
        return False

    def _subjects_of(self, figures: Iterable[Figure]) -> list[Subject]:
        subjects = list(filter(None, map(self._subjects.of, figures)))
        if new := {subject.signature for subject in subjects} - self._kept.keys():
            self._kept |= {signature: [] for signature in new}
            for kept in self.shelf.find(new):
                self._kept[kept.signature].append(kept)
        return subjects

    def _recipe(self, subject: Subject, kept: Kept) -> Recipe | None:
        length = min(subject.window.length, _LONGEST) if subject.window else timedelta()
        if not (
            kept.has_whole
            and kept.age < timedelta(days=limits.KEPT_DAYS)
            and subject.reads.tables.keys() <= self.shelf.tracked
            and _moved(subject, kept) <= max(length * _MOVED_SHARE, _FEW_DAYS)
        ):
            return None
        touches = concerning(subject.reads, kept.touches)
        ranges = self._tracer.ranges(subject.reads, touches)
        if ranges is None or len(ranges) > max(kept.ranges * _TOUCHED_SHARE, _FEW_RANGES):
            return None
        return Recipe(subject, kept, ranges, tuple(touch.serial for touch in touches))
