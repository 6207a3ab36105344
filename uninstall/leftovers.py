"""What names our parts, but only its author can mend."""

import re

from .automations import runs_our_code
from .guard import guarded, warn
from .parts import Parts

_MESSAGE = "still names a part of Owlboard, and must be mended by hand"
# Those that earlier steps have cleaned.
_CLEANED = ("ir.", "base.automation")


def report(parts: Parts) -> None:
    for action in parts.staying("ir.actions.server"):
        if runs_our_code(parts, action):
            warn(action, _MESSAGE)
    for model in parts.staying_tables():
        if not model._name.startswith(_CLEANED):
            with guarded(parts.env, model._name):
                _report_texts(parts, model._name)


def _report_texts(parts: Parts, model: str) -> None:
    """Mail templates, and the domains that other apps keep, such as a mailing's recipients."""
    pattern = re.compile(rf"\b({'|'.join(parts.field_names)})\b")
    for name, field in parts.env[model]._fields.items():
        is_text = field.store and field.type in ("char", "text", "html")
        if is_text and (name.endswith("domain") or model == "mail.template"):
            for record in parts.staying(model, [(name, "like", "owlboard")]):
                if pattern.search(record[name]):
                    warn(record, f"{_MESSAGE}: see its {name}")
