"""The data that any addon may keep in its folder `owlboard/`."""

from collections.abc import Iterator
from pathlib import Path

from odoo.api import Environment
from odoo.modules.module import get_module_path

from .mistakes import VERY_ALIKE, nearest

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


def misspelt_modules(env: Environment, needed: object) -> Iterator[str]:
    """What needs one would wait for ever."""
    # Configuration: the names of the apps that there are.
    modules = env["ir.module.module"].sudo()
    for name in missing_modules(env, list(map(str, needed))) if isinstance(needed, list) else ():
        known = modules.search_fetch([], ["name"]).mapped("name")
        if name not in known and (meant := nearest(name, known, VERY_ALIKE)):
            message = env._("There is no module “%s”.", name)
            yield f"{message} {env._('Did you mean “%s”?', meant)}"
