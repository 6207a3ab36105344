"""The models that tiles have watched: those that somebody can be shown, within limits."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import chain, zip_longest

from odoo.api import SUPERUSER_ID, Environment
from odoo.tools import SQL

MOST_MODELS = 200
MOST_FOR_A_USER = 30


@dataclass(frozen=True)
class TileSources:
    watched: frozenset[str]
    left_out: frozenset[str]  # for the limits


def tile_sources(env: Environment) -> TileSources:
    """Shared boards come first. Users then take turns, so that none can crowd another out."""
    wishes = _wishes(env)
    shared = wishes.pop(None, [])
    private = [
        [name for name in names if name not in shared] for names in _readable(env, wishes).values()
    ]
    turns = zip_longest(*(names[:MOST_FOR_A_USER] for names in private))
    ranked = dict.fromkeys([*shared, *filter(None, chain(*turns))])
    watched = frozenset(list(ranked)[:MOST_MODELS])
    return TileSources(watched, frozenset(chain(shared, *private)) - watched)


def _wishes(env: Environment) -> dict[int | None, list[str]]:
    """By the owner of a private board, and under None for shared ones. Older tiles come first."""
    env["owlboard.tile"].flush_model(["board_id", "source_models"])
    env["owlboard.board"].flush_model(["active", "user_id", "group_ids"])
    env["res.users"].flush_model(["active", "share"])
    groups = env["owlboard.board"]._fields["group_ids"]
    rows = env.execute_query(
        SQL(
            """SELECT CASE WHEN NOT is_shared THEN board.user_id END, source.name
            FROM owlboard_board AS board
            LEFT JOIN res_users AS owner ON owner.id = board.user_id
            JOIN owlboard_tile AS tile ON tile.board_id = board.id,
            LATERAL (SELECT EXISTS (SELECT FROM %s WHERE %s = board.id) AS is_shared) AS sharing,
            unnest(string_to_array(tile.source_models, ' ')) WITH ORDINALITY AS source(name, place)
            WHERE board.active
                AND (is_shared OR owner.active AND owner.share IS NOT TRUE OR owner.id = %s)
            GROUP BY 1, 2 ORDER BY MIN(ARRAY[tile.id, source.place])""",
            *(SQL.identifier(getattr(groups, part)) for part in ("relation", "column1")),
            SUPERUSER_ID,  # archived by design, and the owner of what code creates
        )
    )
    wishes: dict[int | None, list[str]] = defaultdict(list)
    for owner, name in rows:
        if name in env:
            wishes[owner].append(name)
    return wishes


def _readable(env: Environment, wishes: dict[int | None, list[str]]) -> dict[int, list[str]]:
    """From the access lists, since `has_access` would take several queries for each user."""
    users = env["res.users"].browse(filter(None, wishes))
    if not users:
        return {}
    readers: dict[str, set[int | bool]] = defaultdict(set)
    granting = [("perm_read", "=", True), ("model_id.model", "in", [*{*chain(*wishes.values())}])]
    for access in env["ir.model.access"].search_fetch(granting, ["model_id", "group_id"]):
        readers[access.model_id.model].add(access.group_id.id)
    found = {}
    for user in users:
        groups = {False, *user.all_group_ids.ids}
        is_root = user.id == SUPERUSER_ID
        found[user.id] = [name for name in wishes[user.id] if is_root or readers[name] & groups]
    return found
