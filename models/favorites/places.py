"""Where a favorite opens: where it was starred while that holds, or else the best guess."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from odoo.exceptions import AccessError, UserError
from odoo.models import BaseModel
from odoo.tools.safe_eval import safe_eval

from .starred import Starred

LARGEST_ID = 2**31 - 1
# These show links to every app's records, and are the home of none.
_PASSAGES = ("mail.menu_root_discuss", "web_owlboard.menu_root")


class Place(NamedTuple):
    app_id: int | None = None
    action_id: int | None = None
    view_id: int | None = None
    context: dict[str, Any] | None = None


class _MenuAction(NamedTuple):
    place: Place
    domain: list[Any]
    defaults: dict[str, Any]


def _is_id(value: object) -> bool:
    return type(value) is int and 0 < value <= LARGEST_ID


def _is_place(given: object) -> bool:
    return (
        isinstance(given, dict)
        and isinstance(given.get("context") or {}, dict)
        and all(_is_id(given.get(key) or 1) for key in ("app_id", "action_id", "view_id"))
    )


def _needs(action: Any, name: str) -> bool:
    return name in f"{action.domain} {action.context}"


class Places:
    """Menus, actions and views are configuration, which Odoo's own client gets by sudo too."""

    def __init__(self, starred: Starred) -> None:
        self.starred = starred
        self.env = starred.env
        self.model = starred.records._name
        self.menus = self.env["ir.ui.menu"].load_menus(False)
        self.apps = self.menus["root"]["children"]
        self._ids: dict[str, tuple[str, int]] = {}

    def to_remember(self, record: BaseModel, given: Any) -> Place:
        """Of what a client says, only what is true of this record: a page has others too."""
        if not _is_place(given):
            raise UserError(
                self.env._(
                    "Give the place as the ids of an app, an action and a view, and a context."
                )
            )
        context = given.get("context") or {}
        app_id = given.get("app_id") if given.get("app_id") in self.apps else None
        action = self._actions.browse(given.get("action_id") or ()).exists()
        action = action if action.res_model == self.model else action.browse()
        kept = {key: value for key, value in context.items() if self._agrees(record, key, value)}
        if _needs(action, "active_id") and _is_id(context.get("active_id")):
            kept["active_id"] = context["active_id"]
        is_passage = app_id and self.menus[app_id]["xmlid"] in _PASSAGES
        if is_passage and app_id not in self._apps_with(action):
            app_id = None
        return Place(
            app_id, action.id or None, self._special_form(action, given.get("view_id")), kept
        )

    def _special_form(self, action: Any, view_id: int | None) -> int | None:
        """None for the form that would open anyway, so that a change of that one is followed."""
        views = self.env["ir.ui.view"].sudo()
        view = views.browse(view_id or ()).exists()
        if (view.model, view.type) != (self.model, "form"):
            return None
        usual = {mode: it for it, mode in action.views or ()}.get("form")
        return None if view.id == (usual or views.default_view(self.model, "form")) else view.id

    def of(self, record: BaseModel, favorite: Any) -> Place:
        app_id = favorite.app_id.id if favorite.app_id.id in self.apps else None
        context = favorite.context or {}
        # A lead may have become an opportunity since, or a task have moved to another project.
        if (favorite.app_id and not app_id) or self._contradicts(record, context):
            return self._guess(record, app_id)
        action, view = favorite.sudo().action_id, favorite.sudo().view_id
        view_id = view.id if view.active and self._is_open(view) else None
        if self._can_open(action, context):
            app_id = app_id or next(iter(self._apps_with(action)), None)
            return Place(app_id or self._guess(record).app_id, action.id, view_id, context)
        guess = self._guess(record, app_id)
        defaults = {key: value for key, value in context.items() if key != "active_id"}
        return guess._replace(view_id=view_id, context={**defaults, **(guess.context or {})})

    def _guess(self, record: BaseModel, app_id: int | None = None) -> Place:
        """Within this app if it has a way to the record."""
        fallback = None
        for place in self._ways_to(record):
            if place.app_id and app_id in (None, place.app_id):
                return place
            fallback = fallback or place
        return (fallback or Place())._replace(app_id=app_id or self._odoos_app)

    def _ways_to(self, record: BaseModel) -> Iterator[Place]:
        for rule in self.starred.rules(record, "action"):
            action = self._actions.browse(self._id_of(rule["action"], self._actions._name))
            context = {}
            if parent := rule.get("active_id"):
                if not self.starred.words(record, parent):  # empty, or closed to the user
                    continue
                context["active_id"] = record[parent].id
            if self._can_open(action, context):
                named = [self._id_of(rule["app"], "ir.ui.menu")] if "app" in rule else None
                apps = [it for it in named or self._apps_with(action) if it in self.apps]
                yield from (Place(it, action.id, None, context) for it in apps or [None])
        for place, domain, defaults in self._menu_actions:
            if not self._contradicts(record, defaults) and self.starred.matches(record, domain):
                yield place

    def _id_of(self, xmlid: str, model: str) -> int | None:
        """Odoo does not cache that an id is missing, and would ask again for each record."""
        if xmlid not in self._ids:
            self._ids[xmlid] = self.env["ir.model.data"]._xmlid_to_res_model_res_id(xmlid)
        found_model, found_id = self._ids[xmlid]
        return found_id if found_model == model else None

    @cached_property
    def _actions(self) -> Any:
        return self.env["ir.actions.act_window"].sudo()

    @cached_property
    def _apps_by_action(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {}
        for menu in self.menus.values():
            if menu.get("action_model") == self._actions._name:
                found.setdefault(menu["action_id"], []).append(menu["app_id"])
        return found

    def _apps_with(self, action: Any) -> list[int]:
        return self._apps_by_action.get(action.id, [])

    @cached_property
    def _odoos_app(self) -> int | None:
        return self.env["owlboard.favorite"]._app_of(self.model)

    @cached_property
    def _menu_actions(self) -> list[_MenuAction]:
        """The user's menus that list this model, the likeliest first."""
        names = {**self.env.context, "uid": self.env.uid, "context": self.env.context}
        names["allowed_company_ids"] = self.env.companies.ids
        listing = [("id", "in", list(self._apps_by_action)), ("res_model", "=", self.model)]
        found = []
        for action in self._actions.search(listing, order="id").sorted(lambda it: not it.path):
            if action.res_id or not self._can_open(action, {}):
                continue
            try:
                domain = list(safe_eval(action.domain or "[]", dict(names)))
                defaults = dict(safe_eval(action.context or "{}", dict(names)))
            except (NameError, SyntaxError, TypeError, ValueError):  # only the client can read it
                continue
            places = (Place(app_id, action.id) for app_id in self._apps_with(action))
            found += [_MenuAction(place, domain, defaults) for place in places]
        return sorted(found, key=lambda it: it.place.app_id != self._odoos_app)

    def _is_open(self, action_or_view: Any) -> bool:
        groups = action_or_view.group_ids.ids
        return not groups or not set(groups).isdisjoint(self.env.user._get_group_ids())

    def _can_open(self, action: Any, context: Mapping[str, Any]) -> bool:
        if action.res_model != self.model or not self._is_open(action):
            return False
        if "form" not in action.view_mode or action.target == "new":
            return False
        # An address can carry the id of the record that an action comes from, but not its model.
        has_origin = "active_id" in context or not _needs(action, "active_id")
        return has_origin and not _needs(action, "active_model")

    def _agrees(self, record: BaseModel, key: str, value: object) -> bool | None:
        """None unless the key is a default that sorts records: a choice or a link."""
        field = key.startswith("default_") and self.starred.field(key.removeprefix("default_"))
        if not field or field.type not in ("many2one", "selection") or not value:
            return None
        try:
            own = record[field.name]
        except AccessError:
            return None
        own = own.id if field.type == "many2one" else own
        return type(value) is type(own) and value == own

    def _contradicts(self, record: BaseModel, context: Mapping[str, Any]) -> bool:
        return any(self._agrees(record, *item) is False for item in context.items())
