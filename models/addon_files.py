"""The data that any addon may keep in its folder `owlboard/`."""

from collections.abc import Iterator
from pathlib import Path

from odoo.api import Environment
from odoo.modules.module import get_module_path

OWN = "web_owlboard"


def addon_files(env: Environment, folder: str) -> Iterator[tuple[str, Path]]:
    """Of the installed addons, ours first, each with its addon's name."""
    for addon in sorted(env.registry._init_modules, key=lambda name: (name != OWN, name)):
        if root := get_module_path(addon, display_warning=False):
            for path in sorted(Path(root, "owlboard", folder).glob("*.json")):
                yield addon, path


def missing_modules(env: Environment, needed: list[str]) -> list[str]:
    # Configuration: which apps are installed is no secret, but only administrators may read it.
    modules = env["ir.module.module"].sudo()
    installed = modules.search([("name", "in", needed), ("state", "=", "installed")])
    return sorted(set(needed) - set(installed.mapped("name")))
