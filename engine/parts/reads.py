"""Which fields of which tables a piece of SQL reads, and how each table is reached.

It goes by the SQL, since any addon can change what Odoo makes of a domain. A table that is reached
in a way that is not known here is *opaque*: a change to it may concern any record.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from odoo.api import Environment

from ..cache.tables import Tables, words_of

_COLUMN = r'"(\w+)"\."(\w+)"'
_TABLE = re.compile(r'(?i)\b(?:FROM|JOIN)\s+"?(\w+)\b(?!"?\.)"?(\s*\(|\s+AS\s+"(\w+)")?')
_ON = re.compile(rf' ON \({_COLUMN} = "(\w+)"\."id"\)')
_IN = re.compile(rf'{_COLUMN} (?:NOT )?IN \(SELECT "(\w+)"\."id" $')
_JOINED_SELECT = re.compile(r'JOIN \(SELECT "\w+"\.\* $')
_ALIAS = re.compile(r'\s+AS\s+"(\w+)"')
_OF_OWNER = (
    re.compile(r' WHERE "\w+"\."(?P<column>\w+)" = "(?P<owner>\w+)"\."id"(?=\)| AND )'),
    re.compile(r' ON \("(?P<owner>\w+)"\."id" = "\w+"\."(?P<column>\w+)"(?=\)| AND )'),
)
_FUNCTIONS = ("unnest", "jsonb_")
# With these, a row's fate rests on the clock, or on other rows.
_UNSTEADY = re.compile(
    r"(?i)\b(now|current_\w+|\w+_timestamp|localtime\w*|age|random|limit|offset|fetch|over)\b"
)
_LOOK_BACK = 250


@dataclass(frozen=True, order=True)
class Link:
    """A many2one."""

    table: str
    column: str
    target: str


@dataclass(frozen=True)
class Reads:
    root: str  # the table of the figure's records
    tables: Mapping[str, str]  # by model
    fields: Mapping[str, frozenset[str]]  # by table
    links: frozenset[Link]
    opaque: frozenset[str]


def together(pieces: Iterable[Reads]) -> Reads:
    first, *others = pieces
    tables, fields = dict(first.tables), dict(first.fields)
    for piece in others:
        tables |= piece.tables
        fields |= {name: own.union(fields.get(name, ())) for name, own in piece.fields.items()}
    links = first.links.union(*(it.links for it in others))
    return Reads(
        first.root, tables, fields, links, first.opaque.union(*(it.opaque for it in others))
    )


def without_aliases(code: str) -> str:
    """Odoo puts the user's id in those of joins that have record rules."""
    aliases = {name: f"_{at}" for at, name in enumerate(dict.fromkeys(_ALIAS.findall(code)))}
    return re.sub(r'(?<!\.)"(\w+)"', lambda it: f'"{aliases.get(it[1], it[1])}"', code)


def reads_of(env: Environment, known: Tables, root: str, code: str) -> Reads | None:
    """None if the SQL reads what no touch would tell of."""
    unquoted = re.sub(r'"\w+"', "", code)
    if _UNSTEADY.search(unquoted) or not words_of(code).isdisjoint(known.words_by_view):
        return None
    parser = _Parser(env, known, root, code)
    return parser.reads() if parser.find_tables() else None


class _Parser:
    def __init__(self, env: Environment, known: Tables, root: str, code: str) -> None:
        self._env, self._known, self._root, self._code = env, known, root, code
        self._aliases: dict[str, str] = {}
        self._mentions: list[re.Match[str]] = []
        self._fields: dict[str, set[str]] = defaultdict(set)
        self._links: set[Link] = set()
        self._opaque: set[str] = set()

    def find_tables(self) -> bool:
        for mention in _TABLE.finditer(self._code):
            table = mention[1]
            if (mention[2] or "").endswith("(") and table.lower().startswith(_FUNCTIONS):
                continue
            outer = self._after_select(mention)
            names = (mention[3] or table, *([outer[1]] if outer else ()))
            if table not in self._known.models_by_table or any(
                self._aliases.setdefault(name, table) != table for name in names
            ):
                return False
            self._mentions.append(mention)
        return True

    def reads(self) -> Reads | None:
        unexplained = [it[1] for it in self._mentions if not self._explains(it)]
        if self._root in unexplained:
            unexplained.remove(self._root)
        rest = re.sub(rf'{_COLUMN}|"\w+"\.\*', "", _ALIAS.sub("", _TABLE.sub("", self._code)))
        rest = re.sub(r"\b\w+\.(?=\w)", "", rest)
        for table in (*unexplained, *words_of(rest) & self._known.models_by_table.keys()):
            self._make_opaque(table)
        loose = words_of(rest)
        for alias, column in re.findall(_COLUMN, self._code):
            (self._fields[self._aliases[alias]] if alias in self._aliases else loose).add(column)
        used = {*self._aliases.values(), *self._opaque}
        tables = {name: table for table in used for name in self._models_of(table)}
        if self._root in self._opaque or not all(self._env[name]._auto for name in tables):
            return None
        fields = {table: frozenset(self._fields[table] | loose) for table in tables.values()}
        return Reads(self._root, tables, fields, frozenset(self._links), frozenset(self._opaque))

    def _models_of(self, table: str) -> list[str]:
        """None for the table of a many2many."""
        return [it for it in self._known.models_by_table[table] if self._env[it]._table == table]

    def _before(self, mention: re.Match[str]) -> str:
        return self._code[max(mention.start() - _LOOK_BACK, 0) : mention.start()]

    def _after_select(self, mention: re.Match[str]) -> re.Match[str] | None:
        """For the table of `JOIN (SELECT t.* FROM t …) AS alias`: that alias."""
        if not _JOINED_SELECT.search(self._before(mention)):
            return None
        depth = 1
        for bracket in re.compile(r"[()]").finditer(self._code, mention.end()):
            depth += 1 if bracket[0] == "(" else -1
            if not depth:
                return _ALIAS.match(self._code, bracket.end())
        return None

    def _explains(self, mention: re.Match[str]) -> bool:
        table, outer = mention[1], self._after_select(mention)
        if not self._models_of(table):
            return self._explains_many2many(mention)
        alias, end = (outer[1], outer.end()) if outer else (mention[3] or table, mention.end())
        found = _ON.match(self._code, end) or _IN.search(self._before(mention))
        if not found or found[3] != alias or found[1] not in self._aliases:
            return False
        link = Link(self._aliases[found[1]], found[2], table)
        fields = (self._env[name]._fields.get(link.column) for name in self._models_of(link.table))
        if not any(
            it and it.type == "many2one" and self._env[str(it.comodel_name)]._table == table
            for it in fields
        ):
            return False
        self._links.add(link)
        return True

    def _explains_many2many(self, mention: re.Match[str]) -> bool:
        """Its rows change with the record that they are found by, or from their other side."""
        found = next(filter(None, (it.match(self._code, mention.end()) for it in _OF_OWNER)), None)
        owner = self._aliases.get(found["owner"]) if found else None
        sides = self._sides(mention[1])
        others = sides - {owner}
        if owner not in sides or len(others) != 1:
            return False
        self._opaque |= others
        return True

    def _sides(self, relation: str) -> set[str]:
        """The two tables of a many2many, whose fields for it count as read."""
        models = [self._env[name] for name in self._known.models_by_table[relation]]
        for model in models:
            self._fields[model._table] |= {
                name
                for name, field in model._fields.items()
                if getattr(field, "relation", None) == relation
            }
        return {model._table for model in models}

    def _make_opaque(self, table: str) -> None:
        self._opaque |= {table} if self._models_of(table) else self._sides(table)
