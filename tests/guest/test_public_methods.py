"""Whatever can be called by RPC, called by those who should get nothing from it."""

import inspect
import re
from contextlib import closing
from pathlib import Path

from psycopg2 import IntegrityError

from odoo.exceptions import UserError
from odoo.service.model import call_kw
from odoo.tests import tagged
from odoo.tools import mute_logger

from .public_methods_case import SECRET, PublicMethodsCase

MANUAL = Path(__file__).parents[2] / "docs" / "reference" / "access.md"
JUNK = (
    *(None, True, -1, 2**31, 10**30, 1.5, "", "x", "a\0b", "\ud800", "x" * 1_100_000),
    *(
        [],
        [[]],
        [None],
        ["x"],
        ["a\0b"],
        [10**30],
        [1] * 100_000,
        [{}],
        [["id", "in", {}]],
        {},
        {"a": 1},
    ),
)


def is_ours(cls):
    return cls.__module__.startswith("odoo.addons.web_owlboard")


def junk_within(value):
    """The value with one of its parts, at any depth, replaced."""
    yield from JUNK
    if isinstance(value, dict):
        for key, part in value.items():
            yield from ({**value, key: junk} for junk in junk_within(part))
    elif isinstance(value, list):
        for at, part in enumerate(value):
            yield from ([*value[:at], junk, *value[at + 1 :]] for junk in junk_within(part))


@tagged("post_install", "-at_install", "-standard", "owlboard_bare")
class TestPublicMethods(PublicMethodsCase):
    def call(self, user, model, method, args):
        """Gives the answer or the refusal, as text. Any other error is a fault."""
        self.env.invalidate_all()
        try:
            with self.cr.savepoint():
                return repr(call_kw(self.viewer(user)[model], method, args, {}))
        except (UserError, IntegrityError) as error:  # RPC gives the latter its message
            return str(error)

    def stored(self):
        tables = ("board", "tile", "pin", "alert", "digest", "history", "favorite")
        found = []
        for table in tables:
            whose = "board_id = %(board)s" if table == "tile" else "user_id = %(user)s"
            self.cr.execute(
                f"SELECT * FROM owlboard_{table} WHERE {whose}",
                {"board": self.theirs[0], "user": self.owner.id},
            )  # pylint: disable=sql-injection
            found.append(self.cr.fetchall())
        return found

    def test_manual_lists_them_all(self):
        found = set()
        for model in self.env.values():
            classes = type(model).__mro__
            inherited = {name for cls in classes if not is_ours(cls) for name in vars(cls)}
            own = {
                name
                for cls in filter(is_ours, classes)
                for name, item in vars(cls).items()
                if inspect.isfunction(item)
            }
            if model._name != "owlboard.record.report":
                found |= {
                    (model._name, name) for name in own - inherited if not name.startswith("_")
                }
        rows = re.findall(
            r"^\| `(owlboard[\w.]+)` \| (.*) \|$", MANUAL.read_text("utf-8"), re.MULTILINE
        )
        listed = {(model, name) for model, names in rows for name in re.findall(r"\w+", names)}
        self.assertEqual(found, listed)
        self.assertEqual(self.calls(*self.theirs).keys(), listed)

    @mute_logger("odoo.addons.base.models.ir_rule", "odoo.addons.base.models.ir_model")
    def test_other_peoples_ids_show_and_change_nothing(self):
        before = self.stored()
        portal = self.make_user("portal", "base.group_portal", self.other_company)
        manager = self.make_user("boss", "base.group_user,web_owlboard.group_manager")
        for user in (portal, self.user, manager):
            for (model, method), args in self.calls(*self.theirs).items():
                with self.subTest(user=user.login, method=f"{model}.{method}"):
                    self.assertNotIn(SECRET, self.call(user, model, method, args))
        self.assertEqual(self.stored(), before)
        self.assertIn(
            SECRET, self.call(self.owner, "owlboard.board", "read_dashboard", self.theirs[:1])
        )

    @mute_logger("odoo.sql_db", "odoo.addons.base.models.ir_rule", "odoo.domains")
    @tagged("post_install", "owlboard_slow")
    def test_wrong_types_and_sizes_are_answered_or_refused(self):
        faults = {}
        for (model, method), args in self.calls(*self.belongings(self.user, "Own")).items():
            # The ids of the records that a method is called on are Odoo's to read.
            first = 0 if getattr(getattr(self.env[model], method), "_api_model", False) else 1
            for at in range(first, len(args)):
                for junk in junk_within(args[at]):
                    with closing(self.cr.savepoint()):
                        try:
                            self.call(self.user, model, method, [*args[:at], junk, *args[at + 1 :]])
                        except Exception as error:
                            faults.setdefault(
                                f"{method}, argument {at}: {error!r:.70}", f"{junk!r:.120}"
                            )
        self.assertFalse(faults, "\n".join(map(repr, faults.items())))
