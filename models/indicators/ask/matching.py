"""Cuts a question into the phrases that mean something for one indicator."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .vocabulary import Meaning
from .words import Phrase, Word

Vocabulary = Mapping[Phrase, list[Meaning]]

_LONGEST_PHRASE = 8
_MOST_DIGITS = 5


@dataclass(frozen=True)
class Match:
    first: int
    end: int  # the place after its last word
    meaning: Meaning | None  # None for a word that nothing explains

    @property
    def length(self) -> int:
        return self.end - self.first


def role_of(match: Match) -> str:
    return match.meaning.role if match.meaning else ""


def value_of(match: Match) -> Any:
    return match.meaning.value if match.meaning else None


def _number(word: Word, vocabulary: Vocabulary) -> int | None:
    if word.stem.isdecimal() and len(word.stem) <= _MOST_DIGITS:
        return int(word.stem)
    meanings = vocabulary.get((word.stem,), ())
    return next((it.value for it in meanings if it.role == "number"), None)


def matches_in(words: Sequence[Word], vocabulary: Vocabulary) -> Iterator[Match]:
    """All that there are, overlapping or not."""
    numbers = [_number(word, vocabulary) for word in words]
    for first in range(len(words)):
        if (own := numbers[first]) is not None:
            yield Match(first, first + 1, Meaning("number", own))
        for end in range(first + 1, min(first + _LONGEST_PHRASE, len(words)) + 1):
            phrase = tuple(word.stem for word in words[first:end])
            if "#" not in phrase:
                yield from (Match(first, end, it) for it in vocabulary.get(phrase, ()))
            for at in range(first, end):
                pattern = (*phrase[: at - first], "#", *phrase[at - first + 1 :])
                for it in vocabulary.get(pattern, ()) if numbers[at] else ():
                    if it.role == "period":
                        period = it.value.replace("#", str(numbers[at]))
                        yield Match(first, end, Meaning("period", period, it.rank))


def cover(
    length: int, matches: Sequence[Match], subject: Match | None, dimensions: Collection[str]
) -> list[Match]:
    """From left to right, the longest phrase each time. `subject` names the indicator."""

    def preference(match: Match) -> tuple[int, bool, bool, int]:
        meaning = match.meaning or Meaning("hint", "")
        is_foreign = meaning.role == "dimension" and meaning.value not in dimensions
        return -match.length, is_foreign, meaning.value == "", meaning.rank

    usable = [
        it
        for it in matches
        if it.meaning
        and it.meaning.role != "indicator"
        and not (subject and it.first < subject.end and subject.first < it.end)
    ]
    found: list[Match] = []
    while (at := found[-1].end if found else 0) < length:
        here = [subject] if subject and subject.first == at else usable
        options = [it for it in here if it.first == at]
        found.append(min(options, key=preference, default=Match(at, at + 1, None)))
    return found
