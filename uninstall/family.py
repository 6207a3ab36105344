"""A root view and all its heirs are cleaned together, since each may rest on the others."""

from collections.abc import Collection
from copy import deepcopy
from typing import Any

from psycopg2.extras import Json

from odoo.tools import SQL, mute_logger

from .guard import warn
from .inheritance import Combination, parse, serialize
from .nodes import Element, NodeCleaner
from .parts import Parts

_SOURCE = "en_US"


def _store(views: Any, **columns: object) -> None:
    """`write` would check a family that is half done, and delete users' own versions of a view."""
    views.flush_model()
    values = SQL(", ").join(SQL("%s = %s", SQL.identifier(k), v) for k, v in columns.items())
    views.env.cr.execute(SQL("UPDATE ir_ui_view SET %s WHERE id = ANY(%s)", values, views.ids))
    views.invalidate_model()
    views.env.registry.clear_cache("templates")


def _is_valid(views: Any) -> bool:
    try:
        # Its warnings are about what the view's author wrote, and were given when it was saved.
        with mute_logger("odoo.addons.base.models.ir_ui_view"), views.env.cr.savepoint():
            views.filtered("active")._check_xml()
    except Exception:
        return False
    return True


class Family:
    """`views` has the root first. `leaving` are those among them that Odoo is about to delete."""

    def __init__(self, parts: Parts, views: Any, leaving: Any) -> None:
        self.parts, self.views, self.leaving = parts, views, leaving
        self.root, self.staying = views[0], views - leaving
        self.unreadable = views.browse()
        field = views._fields["arch_db"]
        self.texts = {view: field._get_stored_translations(view) or {} for view in views}

    def clean(self) -> None:
        primaries = self.staying.filtered(lambda view: view.mode == "primary")
        was_valid = _is_valid(primaries)
        self._adopt_heirs_of_leaving()
        self._store_cleaned_texts()
        _store(self.leaving, active=False)
        for view in self.unreadable & self.staying:
            if view.active and self.parts.may_be_in(view.arch_db):
                self._archive(view)
        if was_valid and not _is_valid(primaries):
            self._archive_invalid(self.staying.filtered("active"))

    def heirs(self, view: Any) -> tuple[Any, Any]:
        """The extensions, and the primary views, which Odoo applies after them."""
        heirs = (view.inherit_children_ids & self.views).sorted("priority, id")
        primaries = heirs.filtered(lambda heir: heir.mode == "primary")
        return heirs - primaries, primaries

    def _adopt_heirs_of_leaving(self) -> None:
        """Odoo would delete them with their parent. They must still come after it."""
        for view in self.staying:
            while (parent := view.inherit_id) in self.leaving:
                is_later = (view.priority, view.id) > (parent.priority, parent.id)
                priority = view.priority if is_later else parent.priority + 1
                active = view.active and parent.active
                _store(view, inherit_id=parent.inherit_id.id, priority=priority, active=active)

    def _store_cleaned_texts(self) -> None:
        # Each language has a whole arch. Odoo's `write` would lose the translation of any text
        # that changes, as two do when the node between them goes.
        languages = {language for texts in self.texts.values() for language in texts}
        cleaned = {language: _Walk(self, language).changed_texts() for language in languages}
        for view in self.staying - self.unreadable:
            old = self.texts[view]
            new = {language: cleaned[language].get(view, text) for language, text in old.items()}
            if new != old:
                _store(view, arch_db=Json(new), arch_prev=old[_SOURCE], arch_updated=True)

    def _archive(self, view: Any) -> None:
        _store(view, active=False)
        warn(view, "was archived, as it is not valid without Owlboard's parts")

    def _archive_invalid(self, views: Any) -> None:
        """Finds the culprits by switching the views on one by one."""
        _store(views, active=False)
        queue = [self.root]
        while queue:
            view = queue.pop(0)
            if view in views:
                _store(view, active=True)
                if not _is_valid(view):
                    self._archive(view)
            extensions, primaries = self.heirs(view)
            queue = [*extensions, *queue, *primaries]


class _Walk:
    """Cleans a family's archs in one language, in the order in which Odoo combines them."""

    def __init__(self, family: Family, language: str, stray_labels: Collection[str] = ()) -> None:
        self.family, self.language = family, language
        self.cleaner = NodeCleaner(family.parts, stray_labels)
        self.archs: dict[Any, Element] = {}
        self.before: dict[Any, str] = {}

    def changed_texts(self) -> dict[Any, str]:
        root, cleaner = self.family.root, self.cleaner
        arch = self._read(root)
        old = deepcopy(arch)
        cleaner.clean(arch, (root.model or None,))
        self._finish(root, Combination(cleaner, old, deepcopy(arch)))
        staying = [arch for view, arch in self.archs.items() if view not in self.family.leaving]
        if not cleaner.stray_labels and (found := cleaner.find_stray_labels(staying)):
            # From the start, since an heir may rest on such a label.
            return _Walk(self.family, self.language, found).changed_texts()
        after = {view: serialize(arch) for view, arch in self.archs.items()}
        return {view: text for view, text in after.items() if text != self.before[view]}

    def _read(self, view: Any) -> Element:
        texts = self.family.texts[view]
        text = texts.get(self.language) or texts.get(_SOURCE) or "<data/>"
        self.archs[view] = parse(text, is_root=view == self.family.root)
        self.before[view] = serialize(self.archs[view])
        return self.archs[view]

    def _finish(self, view: Any, combination: Combination) -> None:
        for primary in self._extend(view, combination):
            self._branch(primary, combination)

    def _extend(self, view: Any, combination: Combination) -> Any:
        """Applies the extensions at any depth. Returns the primary views that are left to do."""
        extensions, primaries = self.family.heirs(view)
        for heir in extensions:
            if heir.active and heir.model == view.model:
                self._apply(heir, combination)
                primaries |= self._extend(heir, combination)
            else:
                self._branch(heir, combination)
        return primaries

    def _branch(self, view: Any, combination: Combination) -> None:
        """For a view that the others do not see."""
        combination = combination.branch()
        self._apply(view, combination)
        self._finish(view, combination)

    def _apply(self, view: Any, combination: Combination) -> None:
        try:
            if view in self.family.leaving:
                combination.apply_leaving(self._read(view))
            else:
                combination.apply(self._read(view), view.model or None)
        except Exception:
            self.family.unreadable |= view
