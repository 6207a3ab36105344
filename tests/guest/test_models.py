"""Every model, with this addon's part in it and without."""

import inspect
import logging
from contextlib import ExitStack, closing, contextmanager
from unittest.mock import patch

from odoo.addons.rpc.controllers.xmlrpc import dumps
from odoo.tests import tagged

from ..engine.engine_case import EngineCase

ADDON = "web_owlboard"
MISSING = 2**31 - 1


def is_ours(cls):
    return cls.__module__.startswith(f"odoo.addons.{ADDON}.")


def added_fields(model):
    return {name for name, field in model._fields.items() if name.startswith("owlboard_")}


@contextmanager
def without_overrides(model):
    """Each method that we put over one of Odoo's hands its call on."""

    def handing_on(cls, name):
        return lambda self, *args, **keys: getattr(super(cls, self), name)(*args, **keys)

    classes = type(model).__mro__
    odoos = {name for cls in classes if not is_ours(cls) for name in vars(cls)}
    with ExitStack() as stack:
        for cls in filter(is_ours, classes):
            for name, item in list(vars(cls).items()):
                if inspect.isfunction(item) and name in odoos:
                    stack.enter_context(patch.object(cls, name, handing_on(cls, name)))
        yield


@contextmanager
def without_fields(model):
    kind, added = type(model), added_fields(model)
    kept = {name: field for name, field in model._fields.items() if name not in added}
    describe = kind.fields_get

    def fields_get(self, *args, **keys):
        return {name: it for name, it in describe(self, *args, **keys).items() if name in kept}

    with patch.object(kind, "fields_get", fields_get):
        yield


class WalkCase(EngineCase):
    def outcome(self, work):
        self.env.invalidate_all()
        # Much of what is tried here Odoo refuses, with or without us, and logs.
        logging.disable(logging.ERROR)
        try:
            with closing(self.cr.savepoint()):
                work()
                self.cr.flush()
        except Exception as error:
            return f"{type(error).__name__}: {error}"[:200]
        finally:
            logging.disable(logging.NOTSET)
        return None

    def models(self):
        return [model for model in self.env.values() if not model._abstract]


@tagged("post_install", "-at_install")
class TestOverrides(WalkCase):
    @tagged("post_install", "owlboard_slow")
    def test_they_accept_what_odoo_accepts(self):
        calls = {
            "create([])": lambda model: model.create([]),
            "empty write": lambda model: model.write({"active": True, "user_id": 1}),
            "empty write of nothing": lambda model: model.write(None),
            "empty unlink": lambda model: model.unlink(),
            "empty copy": lambda model: model.copy(),
            "empty read": lambda model: model.read(),
            "deleted write": lambda model: model.browse(MISSING).write({}),
            "deleted unlink": lambda model: model.browse(MISSING).unlink(),
            "deleted read": lambda model: model.browse(MISSING).read(["id"]),
            "new write": lambda model: model.new().write({}),
            "new unlink": lambda model: model.new().unlink(),
            "new fields": lambda model: [*map(model.new().mapped, added_fields(model))],
        }
        faults, accepted = [], 0
        for model in self.models():
            for records in (model, model.with_user(self.user)):
                for name, call in calls.items():
                    is_refusal = name.startswith("deleted") and hasattr(model, "_report_kind")
                    if is_refusal or (name == "new fields" and not records.env.su):
                        continue
                    work = lambda call=call, records=records: call(records)  # noqa: E731
                    if not (error := self.outcome(work)):
                        accepted += 1
                        continue
                    with without_overrides(model):
                        if name == "new fields" or not self.outcome(work):
                            faults.append(f"{model._name}, {name}, user {records.env.uid}: {error}")
        self.assertGreater(accepted, 1000)
        self.assertFalse(faults, "\n".join(faults[:40]))


@tagged("post_install", "-at_install", "-standard", "owlboard_apps")
class TestAddedFields(WalkCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        companies = cls.env.ref("base.main_company") | cls.company
        cls.users = [
            cls.env.ref("base.user_admin"),
            cls.make_user("staff", "base.group_user", companies, tz="Asia/Tokyo"),
            cls.env.ref("base.demo_user0"),
            cls.env.ref("base.public_user"),
        ]

    def extended(self):
        found = [model for model in self.models() if added_fields(model) and not model._transient]
        self.assertLessEqual({"crm.lead", "hr.employee", "res.users"}, {it._name for it in found})
        return found

    @tagged("post_install", "owlboard_slow")
    def test_whoever_could_read_copy_or_export_still_can(self):
        def some(model):
            return model.search([], limit=2)

        def offered(model):
            return [name for name, it in model.fields_get().items() if it["exportable"]]

        calls = {
            "read": lambda model: dumps((some(model).read(),)),
            "search_read": lambda model: dumps((model.search_read([], limit=2),)),
            "fields_get": lambda model: dumps((model.fields_get(),)),
            "read of all fields": lambda model: some(model).read(list(model.fields_get())),
            "copy": lambda model: some(model)[:1].copy(),
            "export": lambda model: some(model).export_data(offered(model)),
        }
        faults, answered = [], set()
        for model in self.extended():
            for user in self.users:
                own = self.viewer(user)[model._name]
                for name, call in calls.items():
                    work = lambda call=call, own=own: call(own)  # noqa: E731
                    if not (error := self.outcome(work)):
                        answered.add((user, name))
                        continue
                    with without_fields(model), without_overrides(model):
                        if not self.outcome(work):
                            faults.append(f"{model._name}, {name}, {user.login}: {error}")
        self.assertFalse(faults, "\n".join(faults[:40]))
        self.assertLessEqual({(user, "read") for user in self.users}, answered)

    def test_computed_ones_come_only_when_named(self):
        for model in self.extended():
            computed = {name for name in added_fields(model) if not model._fields[name].store}
            described = model.fields_get(attributes=["exportable"])
            with self.subTest(model=model._name):
                self.assertEqual([name for name in computed if described[name]["exportable"]], [])
                for values in model.search_read([], limit=1):
                    self.assertFalse(computed & values.keys())

    def test_plain_user_reads_the_employee_directory(self):
        values = {"name": "Owl Keeper", "company_id": self.company.id}
        self.env["hr.employee"].create(values)
        self.env.invalidate_all()
        employees = self.viewer()["hr.employee"]
        employees.search_read([])
        # Odoo's own answer to that is empty, since it asks for each employee's current version.
        offered = added_fields(employees) & employees.fields_get().keys()
        found = employees.search_read([], ["name", "work_email", "department_id", *offered])
        self.assertEqual([employee["name"] for employee in found], ["Owl Keeper"])
