"""The places that a manager can choose for a board, under the names that their own menus have."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from odoo.tools import format_list

from ...engine import Viewer, readable_models
from .figures import key_figures, searched_models
from .ways import Way, tied_tiles, ways_to_records, with_figures

Json = dict[str, Any]

_LISTS = {"list", "kanban"}


@dataclass(frozen=True)
class Offer:
    values: Json  # of the placement
    section: str
    label: str
    shown: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return ":".join(str(value) for value in self.values.values())

    def as_json(self) -> Json:
        words = {name: getattr(self, name) for name in ("section", "label", "shown", "left_out")}
        return {"key": self.key, "kind": self.values["kind"], **words}


class Offers:
    def __init__(self, board: Any) -> None:
        self._board, self._env = board, board.env

    def all(self) -> list[Offer]:
        return [*self._menus(), *self._pages(), *self._figures()]

    @cached_property
    def _tree(self) -> Json:
        return dict(self._env["ir.ui.menu"].load_menus(False))

    @cached_property
    def _kinds(self) -> dict[str, Any]:
        return {it["model"]: it for it in readable_models(Viewer(self._env))}

    def _walk(self, menu: Any = "root", above: tuple[str, ...] = ()) -> Iterator[Any]:
        for child in map(self._tree.__getitem__, self._tree[menu]["children"]):
            path = (*above, child["name"])
            yield child, path
            yield from self._walk(child["id"], path)

    def _menus(self) -> Iterator[Offer]:
        """Apps, and their drop-down menus."""
        for menu, path in self._walk():
            if len(path) == 1 or (len(path) == 2 and menu["children"]):
                values = {"kind": "menu", "parent_menu_id": menu["id"]}
                yield Offer(values, path[0], " / ".join(path))

    def _pages(self) -> Iterator[Offer]:
        """One for a kind of record, unless the tiles need to be told which way to take."""
        board, ways_by_model = self._board, ways_to_records(self._board)
        tiles = with_figures(board._shown_tiles())
        # A form is worth offering if a menu leads to it, or if the tiles count its records.
        in_menus = [name for name in ways_by_model if self._kinds.get(name, {}).get("menus")]
        own = [name for name in tiles._models() if name in self._kinds and self._env[name]._auto]
        for model in dict.fromkeys([*in_menus, *own]):
            ways, found = ways_by_model.get(model, []), tied_tiles(board, model, None) & tiles
            choices: list[tuple[list[Way], Json, Any]] = [
                ([way for way in ways if way.is_dimension], {}, found)
            ]
            for way in ways if len(ways) > 1 or not found else ():
                if (tied := tied_tiles(board, model, way.name) & tiles) - found:
                    choices.append(([way], {"link": way.name}, tied))
            for taken, link, shown in choices:
                if shown:
                    values = {"kind": "page", "model_id": self._model_id(model), **link}
                    label = _with_roles(self._env, self._kinds[model]["label"], taken)
                    yield Offer(values, "", label, *_names(shown, tiles))

    def _figures(self) -> Iterator[Offer]:
        library = self._board.tile_ids._library()
        totals = key_figures(self._board, library)
        tiles = self._board.tile_ids.filtered(totals.__contains__)
        hosts = {tile: searched_models(self._env, library, it) for tile, it in totals.items()}
        for model in dict.fromkeys(name for names in hosts.values() for name in names):
            if model not in self._kinds:
                continue
            shown = tiles.filtered(lambda tile, model=model: model in hosts[tile])
            names = _names(shown, tiles)
            values = {"kind": "figures", "model_id": self._model_id(model)}
            kind = self._kinds[model]["label"]
            for action, path in self._screens:
                if action.res_model == model:
                    yield Offer({**values, "action_id": action.id}, kind, path, *names)
            yield Offer(values, kind, _every_list(self._env, kind), *names)

    @cached_property
    def _screens(self) -> list[tuple[Any, str]]:
        # Configuration: actions, which only administrators may read.
        windows = self._env["ir.actions.act_window"].sudo()
        paths: dict[int, str] = {}
        for menu, path in self._walk():
            if menu["action_model"] == windows._name:
                paths.setdefault(menu["action_id"], " / ".join(path))
        # A menu such as Inventory's "Receipts" runs code, which opens a screen with an address.
        groups = self._env.user.all_group_ids.ids
        allowed = ["|", ("group_ids", "=", False), ("group_ids", "in", groups)]
        for action in windows.search([("path", "!=", False), *allowed]):
            paths.setdefault(action.id, action.name)
        actions = windows.browse(list(paths))
        return [(it, paths[it.id]) for it in actions if _LISTS & {*it.view_mode.split(",")}]

    def _model_id(self, name: str) -> int:
        return int(self._env["ir.model"]._get_id(name))

    def label_of(self, placement: Any) -> str:
        """Also of one that an addon or another manager has made, and that is not on offer."""
        if placement.kind == "menu":
            parent = placement.parent_menu_id
            steps = parent.browse(int(it) for it in parent.parent_path.split("/") if it)
            return " / ".join(steps.mapped("name"))
        kind = str(placement.model_id.name)
        if placement.kind == "page":
            ways = ways_to_records(self._board).get(placement.model_id.model, [])
            named = [way for way in ways if way.name == placement.link]
            return _with_roles(self._env, kind, named)
        if action := placement.action_id:
            return next((path for it, path in self._screens if it == action), str(action.name))
        return _every_list(self._env, kind)


def _every_list(env: Any, kind: str) -> str:
    return str(env._("%s: every list and kanban", kind))


def _with_roles(env: Any, kind: str, ways: list[Way]) -> str:
    """Such as "Contact (Customer)"."""
    roles = [way.label for way in ways if way.label.casefold() not in kind.casefold()]
    return f"{kind} ({format_list(env, roles)})" if roles else kind


def _names(shown: Any, tiles: Any) -> tuple[tuple[str, ...], tuple[str, ...]]:
    return tuple(shown.mapped("name")), tuple((tiles - shown).mapped("name"))
