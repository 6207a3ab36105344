"""Teaches mypy facts about Odoo that its annotations leave out."""

from collections.abc import Callable

from mypy.nodes import AssignmentStmt, TempNode
from mypy.plugin import AttributeContext, ClassDefContext, MethodContext, MethodSigContext, Plugin
from mypy.types import AnyType, FunctionLike, Instance, Type, TypeOfAny, get_proper_type

BASE_MODEL = "odoo.orm.models.BaseModel"
ENVIRONMENT = "odoo.orm.environments.Environment"
UNKNOWN = AnyType(TypeOfAny.special_form)


def registry_class(context: AttributeContext | MethodContext) -> Type:
    """The class of `env[name]` is put together at run time, from every installed addon."""
    return UNKNOWN


def field_outside_a_model(context: MethodSigContext) -> FunctionLike:
    """A field is a descriptor on models only; any other object that holds one gives it back."""
    signature = context.default_signature
    holder = context.args[0][0] if context.args and context.args[0] else None
    holder_type = get_proper_type(holder.type) if isinstance(holder, TempNode) else None
    if not isinstance(holder_type, Instance) or holder_type.type.has_base(BASE_MODEL):
        return signature
    return signature.copy_modified(
        arg_types=[UNKNOWN] * len(signature.arg_types), ret_type=context.type
    )


def joined_model(context: ClassDefContext) -> None:
    """With `_inherit`, a model also has the members of classes that its file does not name."""
    for statement in context.cls.defs.body:
        targets = statement.lvalues if isinstance(statement, AssignmentStmt) else []
        if any(getattr(target, "name", None) == "_inherit" for target in targets):
            context.cls.info.fallback_to_any = True


class OdooPlugin(Plugin):
    def get_base_class_hook(self, fullname: str) -> Callable[[ClassDefContext], None] | None:
        return joined_model if fullname.startswith("odoo.") else None

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        gives_records = fullname in (f"{ENVIRONMENT}.__getitem__", f"{ENVIRONMENT}.ref")
        return registry_class if gives_records else None

    def get_attribute_hook(self, fullname: str) -> Callable[[AttributeContext], Type] | None:
        owner, _, name = fullname.rpartition(".")
        gives_records = owner == ENVIRONMENT and name in ("user", "company", "companies")
        return registry_class if gives_records else None

    def get_method_signature_hook(
        self, fullname: str
    ) -> Callable[[MethodSigContext], FunctionLike] | None:
        reads_field = fullname.startswith("odoo.orm.fields") and fullname.endswith(".__get__")
        return field_outside_a_model if reads_field else None


def plugin(version: str) -> type[Plugin]:
    return OdooPlugin
