from typing import Any

from odoo.api import Environment

from .uninstall import clean_up
from .uninstall.parts import Parts
from .uninstall.schema import forget_mixin_fields
from .uninstall.views import clean_views


def uninstall_hook(env: Environment) -> None:
    """Takes our parts out of what others made, which Odoo would leave broken."""
    clean_up(env)


# Release 19.0.1.0.0 had these two steps here, so scripts may call them.
def _take_out_of_views(views: Any) -> None:
    clean_views(Parts(views.env))


def _forget_mixin_fields(env: Environment) -> None:
    forget_mixin_fields(Parts(env))
