"""What an indicator's definition says of its targets."""

from dataclasses import dataclass
from functools import cached_property

from odoo.api import Environment

from ...engine import Indicator, Library, is_limited, is_sum_of_names
from ..indicators.library import dimensions_of, parts_of

# The records that stand for one user, and the field that leads to that user.
PEOPLE = {"res.users": "id", "hr.employee": "user_id"}
COMPANY = "company_id"


@dataclass(frozen=True)
class Traits:
    env: Environment
    library: Library
    key: str

    @cached_property
    def parts(self) -> list[Indicator]:
        return parts_of(self.library, self.key)

    @property
    def adds_up(self) -> bool:
        """Whether the figures of people and of companies add up to the whole."""
        own = self.library.indicator(self.key)
        nested = bool(own.formula) and not is_sum_of_names(self.library, own)
        return not nested and all(part.sources[0].is_additive for part in self.parts)

    @property
    def is_balance(self) -> bool:
        return all(it.sources[0].balance or not it.sources[0].date_field for it in self.parts)

    @property
    def is_level(self) -> bool:
        """Its target is not shared out by days."""
        return self.is_balance or not self.adds_up

    @cached_property
    def relations(self) -> dict[str, str]:
        """The dimensions that can have targets, each with the model of its records."""
        found = {name: self._relation(name) for name in dimensions_of(self.parts)}
        return {name: model for name, model in found.items() if model and name != COMPANY}

    def _relation(self, dimension: str) -> str | None:
        source = next(it for it in self.parts[0].sources if dimension in it.dimensions)
        model: str | None = source.model
        for name in source.dimensions[dimension].split("."):
            field = self.env[model]._fields.get(name) if model and model in self.env else None
            if field is None:
                return None
            model = model if name == "id" else field.comodel_name
        return model

    @property
    def is_readable(self) -> bool:
        names = [part.sources[0].model for part in self.parts]
        return bool(names) and all(
            it in self.env and self.env[it].has_access("read") for it in names
        )

    @property
    def is_limited(self) -> bool:
        return any(is_limited(self.env[part.sources[0].model]) for part in self.parts)
