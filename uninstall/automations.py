"""What runs by itself is archived if it needs our parts. Less a condition, it would do more."""

import ast
from typing import Any

from .domains import clean_domain
from .expressions import needs_ours, text_of
from .guard import guarded, warn
from .parts import Parts


def runs_our_code(parts: Parts, action: Any) -> bool:
    """Whether a server action's Python, or that of one that it calls, names our parts."""
    is_equation = action.state == "object_write" and action.evaluation_type == "equation"
    code = action.value if is_equation else action.state == "code" and action.code
    if parts.may_be_in(code):
        try:
            tree = ast.parse(code.strip())
        except SyntaxError:
            return True
        # In code, a text may well be a field's name: in a domain, or in values to write.
        if needs_ours(parts, tree, ()) or any(
            parts.has_path(None, text_of(node)) for node in ast.walk(tree)
        ):
            return True
    return any(runs_our_code(parts, child) for child in action.child_ids)


def _archive(record: Any) -> None:
    record.active = False
    warn(record, "was archived, as it needs Owlboard")


def stop_crons(parts: Parts) -> None:
    for cron in parts.staying("ir.cron", [("active", "=", True)]):
        with guarded(parts.env, cron):
            if runs_our_code(parts, cron.ir_actions_server_id):
                _archive(cron)


def _needs_ours(parts: Parts, rule: Any) -> bool:
    domains = [text for text in (rule.filter_domain, rule.filter_pre_domain) if text]
    try:
        if any(clean_domain(parts, text, rule.model_name) != text for text in domains):
            return True
    except (SyntaxError, ValueError):
        return True
    # With no field left to watch, it would run on every change.
    watched = rule.trigger_field_ids | rule.on_change_field_ids
    if watched and all((field.model, field.name) in parts.fields for field in watched):
        return True
    return any(runs_our_code(parts, action) for action in rule.action_server_ids)


def stop_automations(parts: Parts) -> None:
    if "base.automation" in parts.env:
        for rule in parts.staying("base.automation", [("active", "=", True)]):
            with guarded(parts.env, rule):
                if _needs_ours(parts, rule):
                    _archive(rule)
