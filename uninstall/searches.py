"""Saved searches and export templates."""

import json
from functools import partial

from .contexts import clean_context, names_ours
from .domains import clean_domain
from .guard import delete, rewrite
from .parts import Parts


def _clean_sort(parts: Parts, text: str, model: str) -> str:
    terms = json.loads(text)
    kept = [term for term in terms if not names_ours(parts, model, str(term))]
    return text if kept == terms else json.dumps(kept)


def clean_filters(parts: Parts) -> None:
    delete(parts.staying("ir.filters", [("model_id", "in", list(parts.models))]))
    cleaners = {"domain": clean_domain, "context": clean_context, "sort": _clean_sort}
    for search in parts.staying("ir.filters"):
        for name, clean in cleaners.items():
            rewrite(search, name, partial(clean, parts, model=search.model_id), {"active": False})


def clean_exports(parts: Parts) -> None:
    delete(parts.staying("ir.exports", [("resource", "in", list(parts.models))]))
    for line in parts.staying("ir.exports.line", [("name", "!=", False)]):
        if parts.has_path(line.export_id.resource or None, line.name.replace("/", ".")):
            delete(line)
