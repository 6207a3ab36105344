"""Words, cut down until case, accents and plurals make no difference."""

import difflib
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, replace

# Signs count as words, so that "> 100" is reported and not dropped.
_WORD = re.compile(r"[^\W_]+|[<>=%#≤≥≠]")
_SHORTEST_TO_MEND = 5

Phrase = tuple[str, ...]


@dataclass(frozen=True)
class Word:
    stem: str
    start: int
    end: int


def _stem(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.casefold())
    word = "".join(letter for letter in letters if not unicodedata.combining(letter))
    for ending in ("[sx]$", "e$"):
        word = re.sub(ending, "", word) if len(word) > 3 else word
    return re.sub("y$", "i", word) if len(word) > 3 else word


def words_of(text: str) -> list[Word]:
    return [Word(_stem(found[0]), *found.span()) for found in _WORD.finditer(text)]


def phrases_of(text: str) -> list[Phrase]:
    """Of a list with commas."""
    phrases = (tuple(word.stem for word in words_of(part)) for part in text.split(","))
    return list(filter(None, phrases))


def mended(word: Word, known: Collection[str]) -> Word:
    """A slip of the finger seldom hits the first letters, and "unpaid" must not become "paid"."""
    if word.stem in known or len(word.stem) < _SHORTEST_TO_MEND or not word.stem.isalpha():
        return word
    alike = [it for it in known if it[:2] == word.stem[:2] and abs(len(it) - len(word.stem)) < 2]
    found = difflib.get_close_matches(word.stem, alike, 1, 0.82)
    return replace(word, stem=found[0]) if found else word
