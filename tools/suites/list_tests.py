"""Writes, as JSON, the tests that Odoo's loader finds in the addon. Needs no database."""

import importlib
import inspect
import json
import re
import sys
from functools import cache
from types import ModuleType
from unittest import TestCase

from odoo.modules import initialize_sys_path
from odoo.tools import config


@cache
def _opens_browser(module: ModuleType) -> bool:
    """Not every HttpCase does: some only send requests."""
    return bool(re.search(r"start_tour|browser_js|ChromeBrowser", inspect.getsource(module)))


def _tags(test: TestCase) -> list[str]:
    """Its class's, and its method's own."""
    owners = (test, getattr(test, test._testMethodName))
    return sorted({tag for owner in owners for tag in getattr(owner, "test_tags", ())})


def main() -> None:
    config.parse_config(["--test-enable"])
    initialize_sys_path()
    # Odoo's test framework reads the configuration as it is imported.
    loader = importlib.import_module("odoo.tests.loader")

    modules = loader.get_test_modules("web_owlboard")
    prefix = "odoo.addons.web_owlboard.tests."
    tests = [
        {
            "module": module.__name__.removeprefix(prefix),
            "className": type(test).__name__,
            "method": test._testMethodName,
            "tags": _tags(test),
            "browser": _opens_browser(module),
        }
        for module in modules
        for test in loader.get_module_test_cases(module)
    ]
    imported = [module.__name__.removeprefix(prefix) for module in modules]
    json.dump({"imported": imported, "tests": tests}, sys.stdout)


if __name__ == "__main__":
    main()
