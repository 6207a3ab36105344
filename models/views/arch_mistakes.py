"""What an arch of ours gets wrong and can be drawn without. An install only warns of it."""

from collections.abc import Collection, Iterator
from typing import Any

from lxml import etree

from odoo.api import Environment
from odoo.models import BaseModel

from ...engine import DATE_TYPES, OWN_DATE, quoted
from ..boards.missing import missing_fields
from ..mistakes import did_you_mean
from ..tiles.options import option_mistakes, options_of
from ..written_options import is_checkable, parsed_options
from .arch_words import (
    ATTRIBUTES,
    FORMATTERS,
    LIKENESS,
    QUERY_OPTIONS,
    TAGS,
    attributes_of,
    misspelling_of,
)
from .operators import COUNTS, own_operator

Element = Any
Options = dict[str, Any]

_OF_WIDGET = (*QUERY_OPTIONS, "groupby", "measure", "title")
_VERY_ALIKE = 0.8


def arch_mistakes(model: BaseModel, arch: Element, own: Element) -> Iterator[str]:
    """Those that `own` has written, of the views that make up `arch`."""
    for node in arch.iter(etree.Element):
        if _is_written_in(own, node):
            name = node.get("name")
            place = f'<{node.tag} name="{name}">' if name else f"<{node.tag}>"
            for reason in _mistakes(model, node):
                yield f"{place}: {reason}"


def _is_written_in(own: Element, node: Element) -> bool:
    values = set(node.attrib.values())
    return any(
        (it.text or "").strip() in values
        if it.tag == "attribute"
        else it.tag == node.tag and not it.get("position") and values >= {*it.attrib.values()}
        for it in own.iter(etree.Element)
    )


def _misspelt(
    env: Environment, word: str, known: Collection[str], likeness: float = _VERY_ALIKE
) -> Iterator[str]:
    if meant := misspelling_of(word, known, likeness):
        yield f"{env._('“%s” is unknown.', quoted(word))} {did_you_mean(env, meant, known)}"


def _mistakes(model: BaseModel, node: Element) -> Iterator[str]:
    env, root = model.env, node.getroottree().getroot()
    if not root.get("js_class"):  # which may read more
        if node is not root and root.tag == "dashboard" and node.tag not in TAGS:
            message = env._("A dashboard does not draw this tag.")
            yield f"{message} {did_you_mean(env, node.tag, TAGS)}".strip()
        for name in node.attrib if node.tag in ATTRIBUTES else ():
            yield from _misspelt(env, name, attributes_of(node.tag), LIKENESS)
    if node.tag in ("aggregate", "formula"):
        yield from _misspelt(env, node.get("widget", ""), FORMATTERS)
    if root.tag == "dashboard" and node.tag in _BY_TAG:
        yield from _BY_TAG[node.tag](model, node)


def _of_aggregate(model: BaseModel, node: Element) -> Iterator[str]:
    env = model.env
    if not node.get("indicator"):
        if node.get("period"):
            yield env._("“period” needs an “indicator”. Give a field a “domain” instead.")
        return
    if extra := [it for it in ("field", "group_operator", "measure") if node.get(it)]:
        yield env._("An aggregate with an “indicator” takes no “%s”.", extra[0])
    query = {key: node.get(key) for key in ("indicator", "domain", "period") if node.get(key)}
    yield from missing_fields(env, [{"query": query}])


def _of_view(model: BaseModel, node: Element) -> Iterator[str]:
    views = model.env["ir.ui.view"]
    yield from _misspelt(model.env, node.get("type", ""), list(views._get_view_info()))
    ref = node.get("ref", "")
    if ref and not ("." in ref and model.env.ref(ref, raise_if_not_found=False)):
        alike = views.search([("model", "=", model._name), ("type", "=", node.get("type"))])
        names = list(filter(None, alike.get_external_id().values()))
        yield from _misspelt(model.env, ref, names, 0.9)  # ids of one addon are all alike


def _of_widget(model: BaseModel, node: Element) -> Iterator[str]:
    env, name = model.env, node.get("name", "")
    kinds = env["owlboard.tile"]._kinds()
    kind = name if name in kinds else name.removesuffix("_chart")
    if kind not in kinds:  # the browser knows more kinds, and Odoo's widgets
        yield from _misspelt(env, name, [*kinds, "pie_chart", "bar_chart", "web_ribbon"])
        return
    if not is_checkable(node.get("options")):
        return
    given = parsed_options(node.get("options"))
    options = {key: value for key, value in given.items() if key not in _OF_WIDGET}
    known = [*_OF_WIDGET, *options_of(kinds[kind])]
    mistakes = [it for key in options for it in _misspelt(env, str(key), known)]
    mistakes = mistakes or option_mistakes(env, kinds, kind, options, was_edited=False)
    tile = {"query": _query(model, given), "options": options}
    yield from mistakes or missing_fields(env, [tile])


def _query(model: BaseModel, given: Options) -> Options:
    """As `src/views/dashboard/dashboard_arch.ts` makes it."""

    def is_date(spec: str) -> bool:
        field = model._fields.get(spec)
        return bool(field and field.type in DATE_TYPES) or (
            spec == OWN_DATE and "indicator" in given
        )

    groupby = given.get("groupby") or []
    specs = map(str, [groupby] if isinstance(groupby, str) else groupby)
    query = {key: given[key] for key in QUERY_OPTIONS if key in given}
    query["groupby"] = [f"{spec}:month" if is_date(spec) else spec for spec in specs]
    if "indicator" in given:
        return query
    measure = str(given.get("measure") or COUNTS[0])
    if field := model._fields.get(measure):
        measure = f"{measure}:{own_operator(field)}"
    is_count = measure in COUNTS or measure.endswith(":count")
    return {**query, "model": model._name, "measure": COUNTS[0] if is_count else measure}


_BY_TAG = {"aggregate": _of_aggregate, "view": _of_view, "widget": _of_widget}
