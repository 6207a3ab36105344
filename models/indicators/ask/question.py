"""Tries a question on each indicator that it names, and answers with the reading that fits best."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any

from ....engine import Viewer
from ..files import Json
from ..library import StoredLibrary, dimensions_of, parts_of
from ..offers import offer, readable_keys
from .matching import Match, cover, matches_in
from .reading import Reading
from .values import NamedValue, named_value
from .vocabulary import Meaning, vocabulary
from .words import mended, phrases_of, words_of

_MOST_WORDS = 30
_MOST_TRIED = 12
_MOST_VALUES = 3


def answer(
    viewer: Viewer, library: StoredLibrary, indicators: Mapping[str, Any], text: str, key: object
) -> Json:
    question = _Question(viewer, library, indicators, text)
    readings = sorted(question.readings(), key=lambda it: it[0])
    fitting = [reading for score, reading in readings if score[0] == readings[0][0][0]]
    chosen = next((it for it in fitting if it.offer["key"] == key), fitting[0] if fitting else None)
    if chosen is None:
        words = [question.typed(it) for it in question.unexplained()]
        return {"query": None, "understood": [], "ignored": words, "problems": [], "others": []}
    others = {it.offer["key"]: it.offer["name"] for it in fitting}
    del others[chosen.offer["key"]]
    return {**question.result(chosen), "others": list(others.items())[:4]}


class _Question:
    def __init__(
        self, viewer: Viewer, library: StoredLibrary, indicators: Mapping[str, Any], text: str
    ) -> None:
        self._viewer, self._library, self._text = viewer, library, text
        self._keys = list(indicators)
        known = vocabulary(viewer, indicators)
        stems = {stem for phrase in known for stem in phrase}
        self._words = [mended(word, stems) for word in words_of(text)]
        self._matches = list(matches_in(self._words[:_MOST_WORDS], known))
        self._offer = cache(partial(offer, viewer, library))

    def typed(self, match: Match) -> str:
        return self._text[self._words[match.first].start : self._words[match.end - 1].end]

    def unexplained(self) -> list[Match]:
        return _runs(
            [it for it in cover(len(self._words), self._matches, None, ()) if not it.meaning]
        )

    def readings(self) -> Iterator[tuple[tuple[int, ...], Reading]]:
        """Each with a score: the lower, the better."""
        subjects = self._subjects()
        readable = readable_keys(self._viewer, self._library, list({key for key, _ in subjects}))
        for key, subject in subjects:
            if key not in readable:
                continue
            found = self._offer(key)
            names = [it["name"] for it in found["dimensions"]]
            matches = [*self._matches, *self._by_field_label(found)]
            reading = Reading(
                found,
                parts_of(self._library, key),
                self._viewer.calendar,
                cover(len(self._words), matches, subject, names),
            )
            lost = sum(map(_weight, reading.unused))
            rank = subject.meaning.rank if subject and subject.meaning else 0
            yield (lost, -(subject.length if subject else 0), rank, self._keys.index(key)), reading

    def _subjects(self) -> list[tuple[str, Match | None]]:
        roles = [(it, it.meaning.role, it.meaning.value) for it in self._matches if it.meaning]
        named: list[tuple[str, Match | None]] = [
            (key, match)
            for match, role, key in sorted(roles, key=lambda it: -it[0].length)
            if role == "indicator"
        ]
        # "Top customers" names no figure, and means the first that has customers.
        split = {value for _match, role, value in roles if role == "dimension"}
        likely = [
            (key, None)
            for key in (self._keys if any(role == "rank" for _, role, _value in roles) else ())
            if split & set(dimensions_of(parts_of(self._library, key)))
        ]
        return [*named[: 3 * _MOST_TRIED], *likely[:_MOST_TRIED]]

    def _by_field_label(self, found: Json) -> Iterator[Match]:
        """For the dimensions that no file has a word for."""
        own = {
            phrase: [Meaning("dimension", it["name"])]
            for it in found["dimensions"]
            for phrase in phrases_of(it["label"])
        }
        return matches_in(self._words[:_MOST_WORDS], own)

    def result(self, reading: Reading) -> Json:
        found, env = reading.offer, self._viewer.env
        values, ignored = self._values(reading)
        domain = [self._condition(reading, it.dimension["name"], it) for _match, it in values]
        if reading.mine:
            domain.append(f"({self._path(reading, reading.mine)!r}, '=', uid)")
        query = {
            "indicator": found["key"],
            "domain": domain and f"[{', '.join(domain)}]",
            **{name: getattr(reading, name) for name in ("groupby", "period", "order", "limit")},
        }
        used = [*reading.used, *((it, "value", [v.dimension["label"], v.name]) for it, v in values)]
        understood = [
            {"words": self.typed(match), "effect": effect, "value": value}
            for match, effect, value in sorted(used, key=lambda it: it[0].first)
        ]
        if not any(it["effect"] == "indicator" for it in understood):
            understood.insert(0, {"words": "", "effect": "indicator", "value": found["key"]})
        problems = []
        for meaning in _meanings_within(ignored, reading.unused):
            label = meaning.role == "dimension" and self._library.dimension_name(meaning.value)
            if label and meaning.value not in reading.dimensions:
                words = {"name": found["name"], "dimension": label}
                problems.append(
                    env._("“%(name)s” cannot be split or filtered by %(dimension)s.", **words)
                )
            elif meaning.role in ("period", "step", "month", "quarter") and not found["has_date"]:
                problems.append(env._("“%s” is a figure of now, and has no date.", found["name"]))
        return {
            "query": {name: value for name, value in query.items() if value},
            "offer": found,
            "kind": reading.kind,
            "auto_interval": reading.auto_interval,
            "understood": understood,
            "ignored": [self.typed(match) for match in ignored],
            "problems": list(dict.fromkeys(problems)),
        }

    def _values(self, reading: Reading) -> tuple[list[tuple[Match, NamedValue]], list[Match]]:
        """The words that name records, one for each dimension, and those that stay unused."""
        values: list[tuple[Match, NamedValue]] = []
        ignored = []
        for at, run in enumerate(_runs(reading.unused)):
            taken = [value.dimension for _match, value in values]
            free = [it for it in reading.offer["dimensions"] if it not in taken]
            if at < _MOST_VALUES and (value := named_value(self._viewer, free, self.typed(run))):
                values.append((run, value))
            else:
                ignored.append(run)
        return values, ignored

    def _condition(self, reading: Reading, name: str, value: NamedValue) -> str:
        is_tree = self._viewer.env[value.dimension["relation"]]._parent_store
        operator = "child_of" if is_tree else "in"
        return f"({self._path(reading, name)!r}, {operator!r}, [{value.record_id}])"

    def _path(self, reading: Reading, name: str) -> str:
        """A field where one will do, because the editor's filter can show and change that."""
        head = name.partition(".")[0]
        paths = {
            part.sources[0].path_of(name)
            if head in part.sources[0].dimensions and not part.sources[-1].balance
            else name
            for part in reading.parts
        }
        return paths.pop() if len(paths) == 1 and reading.offer["model"] else name


def _weight(unused: Match) -> int:
    """To leave out "number of" changes an answer less than to leave out "overdue"."""
    return 1 if unused.meaning and unused.meaning.role == "hint" else 2 * unused.length


def _runs(matches: list[Match]) -> list[Match]:
    """Neighbours as one."""
    runs: list[Match] = []
    for match in sorted(matches, key=lambda it: it.first):
        if runs and runs[-1].end == match.first:
            runs[-1] = replace(runs[-1], end=match.end)
        else:
            runs.append(match)
    return runs


def _meanings_within(runs: list[Match], matches: list[Match]) -> Iterator[Meaning]:
    """Beside an unknown word, a known one may be part of a name, as in "United States"."""
    for run in runs:
        meanings = [it.meaning for it in matches if run.first <= it.first < run.end]
        yield from filter(None, meanings) if all(meanings) else ()
