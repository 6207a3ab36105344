"""Models and fields that a user names, checked against the viewer's rights."""

from dataclasses import dataclass
from typing import Any, cast

from odoo.api import Environment
from odoo.fields import Field, Selection
from odoo.models import BaseModel
from odoo.tools.sql import table_exists
from odoo.tools.translate import LazyTranslate

from ..spec import limits
from ..spec.errors import QueryError, invalid, over_limit, quoted
from .private_events import hides_field_by_record

_lt = LazyTranslate(__name__)

AnyField = Field[Any]
DATE_TYPES = ("date", "datetime")


@dataclass(frozen=True)
class FieldPath:
    """`partner_id.country_id`: the relations to follow, then the field to use."""

    fields: tuple[AnyField, ...]

    @property
    def field(self) -> AnyField:
        return self.fields[-1]

    @property
    def relations(self) -> tuple[AnyField, ...]:
        return self.fields[:-1]

    def __str__(self) -> str:
        return ".".join(field.name for field in self.fields)


def readable_model(env: Environment, name: str) -> BaseModel:
    if name not in env:
        raise invalid(
            _lt("The model “%s” does not exist. Is its app installed?", quoted(name))
        ).about(name, env.registry)
    model = env[name]
    # Some reports are declared as abstract, and make a view all the same.
    if model._abstract and not (model._table_query or table_exists(env.cr, model._table)):
        raise invalid(_lt("The model “%s” has no records to count.", name))
    if not model.has_access("read"):
        raise QueryError("access", _lt("You are not allowed to read %s.", model_title(model)))
    return model


def unknown_field(model: BaseModel, name: str) -> QueryError:
    words = {"field": quoted(name), "model": model_title(model)}
    message = _lt("The field “%(field)s” does not exist on %(model)s.", **words)
    return invalid(message).about(name, model._fields)


def readable_field(model: BaseModel, name: str) -> AnyField:
    field = model._fields.get(name)
    if field is None:
        raise unknown_field(model, name)
    # Odoo skips this check for related fields and for those with a search method.
    if not model._has_field_access(field, "read"):
        raise QueryError(
            "access",
            _lt(
                "You are not allowed to read the field %(field)s of %(model)s.",
                field=field_title(model.env, field),
                model=model_title(model),
            ),
        )
    if field.related and not field.store:
        readable_field(model, field.related.partition(".")[0])
    return field


def readable_path(model: BaseModel, path: str) -> FieldPath:
    """A path that leads each record to one field, through many2one fields alone."""
    names = path.split(".")
    check_depth(len(names))
    fields = [readable_field(model, names[0])]
    for name in names[1:]:
        if fields[-1].type != "many2one":
            raise invalid(
                _lt(
                    "“%(path)s” cannot be followed: %(field)s does not link to one record.",
                    path=quoted(path),
                    field=field_title(model.env, fields[-1]),
                )
            )
        comodel = readable_model(model.env, str(fields[-1].comodel_name))
        check_reachable(comodel, name)
        fields.append(readable_field(comodel, name))
    return FieldPath(tuple(fields))


def check_reachable(model: BaseModel, name: str) -> None:
    if name in model._fields and hides_field_by_record(model, name):
        raise QueryError(
            "access",
            _lt(
                "%(field)s can be private. Use it on %(model)s itself, not through a relation.",
                field=field_title(model.env, model._fields[name]),
                model=model_title(model),
            ),
        )


def check_depth(depth: int) -> None:
    if depth > limits.PATH_DEPTH:
        raise over_limit(_lt("A query can follow at most %s relations.", limits.PATH_DEPTH - 1))


def is_searchable(field: AnyField) -> bool:
    return bool(field.store or field.search)


def field_label(env: Environment, field: AnyField) -> str:
    return field._description_string(env)


def selection_labels(env: Environment, field: AnyField) -> dict[str, str]:
    """In the order that the field declares them."""
    return dict(cast("Selection", field)._description_selection(env))


def field_title(env: Environment, field: AnyField) -> str:
    return f"“{field_label(env, field)}” ({field.name})"


def model_title(model: BaseModel) -> str:
    return f"“{model.env['ir.model']._get(model._name).name}” ({model._name})"
