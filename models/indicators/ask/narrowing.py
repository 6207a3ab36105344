"""What becomes of the words that a reading has left over: a filter, or a notice."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ....engine import Viewer
from .matching import Match, role_of, value_of
from .reading import Reading
from .values import NamedValue, named_values

_MOST_LOOKED_UP = 4


@dataclass
class Narrowing:
    viewer: Viewer
    reading: Reading
    typed: Callable[[Match], str]
    # Each with whether it is left out, as in "except Belgium".
    values: list[tuple[Match, NamedValue, bool]] = field(default_factory=list)
    ignored: list[Match] = field(default_factory=list)
    doubts: list[tuple[Match, list[NamedValue]]] = field(default_factory=list)

    def __post_init__(self) -> None:
        negations = [it for it in self.reading.unused if value_of(it) == "not"]
        rest = [it for it in self.reading.unused if it not in negations]
        for at, run in enumerate(runs(rest)):
            has_unknown_word = any(not it.meaning for it in rest if run.first <= it.first < run.end)
            found = self._look_up(run) if has_unknown_word and at < _MOST_LOOKED_UP else []
            if len(found) != 1:
                self.ignored.append(run)
                self.doubts += [(run, found)] if found else []
                continue
            # "Except France and Spain" leaves out both.
            negation = next((it for it in negations if it.end <= run.first), None)
            self.values.append((run, found[0], negation is not None))
        used = [it for it in negations if any(it.end <= run.first for run, *_ in self.values)]
        self.ignored = runs([*self.ignored, *(it for it in negations if it not in used)])

    def _look_up(self, run: Match) -> list[NamedValue]:
        """In "salesperson Ann", the first word tells where to look, and asks for no split."""
        reading, offered = self.reading, self.reading.offer["dimensions"]
        before = next((it for it in reading.matches if it.end == run.first), None)
        name = value_of(before) if before and role_of(before) == "dimension" else None
        look_in = [reading.dimensions[name]] if name in reading.dimensions else []
        found = named_values(self.viewer, reading.offer["key"], look_in, self.typed(run))
        if len(found) == 1 and not reading.order and name in reading.groupby:
            reading.groupby.remove(name)
            reading.used = [it for it in reading.used if it[0] != before]
        return found or named_values(self.viewer, reading.offer["key"], offered, self.typed(run))

    @property
    def domain(self) -> str:
        ids = defaultdict(list)
        for _run, value, is_left_out in self.values:
            ids[value.dimension["name"], value.operator, is_left_out].append(value.record_id)
        terms = []
        for (name, operator, is_left_out), own in ids.items():
            negation = "'!', " if is_left_out else ""
            terms.append(f"{negation}({self._path(name)!r}, {operator!r}, {own})")
        if self.reading.mine:
            terms.append(f"({self._path(self.reading.mine)!r}, '=', uid)")
        return f"[{', '.join(terms)}]" if terms else ""

    def _path(self, name: str) -> str:
        """A field where one will do, because the editor's filter can show and change that."""
        head = name.partition(".")[0]
        paths = {
            part.sources[0].path_of(name)
            if head in part.sources[0].dimensions and not part.sources[-1].balance
            else name
            for part in self.reading.parts
        }
        return paths.pop() if len(paths) == 1 and self.reading.offer["model"] else name

    @property
    def loss(self) -> int:
        unused = self.reading.unused
        return loss([it for it in unused if any(r.first <= it.first < r.end for r in self.ignored)])


def loss(unused: list[Match]) -> int:
    """To leave out "number of" changes an answer less than to leave out "overdue"."""
    return sum(1 if role_of(it) == "hint" else 2 * it.length for it in unused)


def runs(matches: list[Match]) -> list[Match]:
    """Neighbours as one."""
    joined: list[Match] = []
    for match in sorted(matches, key=lambda it: it.first):
        if joined and joined[-1].end == match.first:
            joined[-1] = replace(joined[-1], end=match.end)
        else:
            joined.append(match)
    return joined
