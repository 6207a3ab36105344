"""Tries a question on each indicator that it names, and answers with the reading that fits best."""

from collections.abc import Iterator, Mapping
from functools import cache, partial
from typing import Any

from odoo.tools.i18n import format_list

from ....engine import Viewer
from ..files import Json
from ..library import StoredLibrary, dimensions_of, parts_of
from ..offers import offer, readable_keys
from .matching import Match, cover, matches_in
from .narrowing import Narrowing, loss, runs
from .reading import Reading
from .vocabulary import Meaning, vocabulary
from .words import mended, phrases_of, words_of

_MOST_WORDS = 30
_MOST_TRIED = 12
_MOST_NARROWED = 4


def answer(
    viewer: Viewer, library: StoredLibrary, indicators: Mapping[str, Any], text: str, key: object
) -> Json:
    question = _Question(viewer, library, indicators, text)
    readings = [reading for _score, reading in sorted(question.readings(), key=lambda it: it[0])]
    if not readings:
        words = [question.typed(it) for it in question.unexplained()]
        return {"query": None, "understood": [], "ignored": words, "problems": [], "others": []}
    # A word that is left over may be part of a name, as in "Task Chair", which changes the order.
    wanted = [it for it in readings if it.offer["key"] == key][:1]
    tried = wanted or readings[: _MOST_NARROWED if readings[0].unused else 1]
    best = min((Narrowing(viewer, it, question.typed) for it in tried), key=lambda it: it.loss)
    least = max(loss(readings[0].unused), loss(best.reading.unused))
    others = {it.offer["key"]: it.offer["name"] for it in readings if loss(it.unused) <= least}
    del others[best.reading.offer["key"]]
    return {**question.result(best), "others": list(others.items())[:_MOST_NARROWED]}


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
        words = self._words[match.first : match.end]
        return self._text[words[0].start : words[-1].end] if words else ""

    def unexplained(self) -> list[Match]:
        return runs(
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
            lost = loss(reading.unused)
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
        said = {role for _match, role, _value in roles}
        likely = [
            (key, None)
            for key in (self._keys if "rank" in said else ())
            if "step" in said or split & set(dimensions_of(parts_of(self._library, key)))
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

    def result(self, narrowing: Narrowing) -> Json:
        reading = narrowing.reading
        keys = ("groupby", "period", "compare", "order", "limit")
        query = {"indicator": reading.offer["key"], "domain": narrowing.domain}
        query |= {name: getattr(reading, name) for name in keys}
        values = [
            (match, "except" if is_left_out else "value", [value.dimension["label"], value.name])
            for match, value, is_left_out in narrowing.values
        ]
        understood = [
            {"words": self.typed(match), "effect": effect, "value": value}
            for match, effect, value in sorted([*reading.used, *values], key=lambda it: it[0].first)
        ]
        if not any(it["effect"] == "indicator" for it in understood):
            understood.insert(0, {"words": "", "effect": "indicator", "value": query["indicator"]})
        return {
            "query": {name: value for name, value in query.items() if value},
            "offer": reading.offer,
            "kind": reading.kind,
            "auto_interval": reading.auto_interval,
            "understood": understood,
            "ignored": [self.typed(match) for match in narrowing.ignored],
            "problems": list(dict.fromkeys(self._problems(narrowing))),
        }

    def _problems(self, narrowing: Narrowing) -> Iterator[str]:
        """Why some of the words were not used, where that can be told."""
        env, reading, found = self._viewer.env, narrowing.reading, narrowing.reading.offer
        for _run, values in narrowing.doubts:
            names = format_list(env, [value.name for value in values], "or")
            yield env._("Write the whole name: %s.", names)
        for meaning in _meanings_within(narrowing.ignored, reading.unused):
            label = meaning.role == "dimension" and self._library.dimension_name(meaning.value)
            if label and meaning.value not in reading.dimensions:
                words = {"name": found["name"], "dimension": label}
                yield env._("“%(name)s” cannot be split or filtered by %(dimension)s.", **words)
            elif meaning.role in ("period", "step", "month", "quarter") and not found["has_date"]:
                yield env._("“%s” is a figure of now, and has no date.", found["name"])


def _meanings_within(ignored: list[Match], matches: list[Match]) -> Iterator[Meaning]:
    """Beside an unknown word, a known one may be part of a name, as in "United States"."""
    for run in ignored:
        meanings = [it.meaning for it in matches if run.first <= it.first < run.end]
        yield from filter(None, meanings) if all(meanings) else ()
