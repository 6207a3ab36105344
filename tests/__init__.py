import importlib
import pkgutil

# Odoo silently passes over a test module that is not imported here.
for _module in pkgutil.iter_modules(__path__):
    if _module.name.startswith("test_"):
        importlib.import_module(f"{__name__}.{_module.name}")
