import importlib
import pkgutil

# Odoo silently passes over a test module that is not here, under a name that starts with "test_".
for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    if _module.name.rpartition(".")[2].startswith("test_"):
        globals()[f"test_{_module.name}"] = importlib.import_module(_module.name)
