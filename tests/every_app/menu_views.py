"""The graphs and pivots that a user's menus lead to, as the web client would open them."""

import re
from dataclasses import dataclass

from lxml import etree

from odoo.fields import Domain
from odoo.tools.safe_eval import datetime, dateutil, safe_eval, time

NUMBERS = ("integer", "float", "monetary")


@dataclass
class Report:
    model: object
    views: list
    domain: list
    measures: list
    groupings: list


def reports_of(env):
    menus = env["ir.ui.menu"].browse(env["ir.ui.menu"]._visible_menu_ids()).sudo()
    actions = {
        it.action for it in menus if it.action and it.action._name == "ir.actions.act_window"
    }
    for action in sorted(actions, key=lambda it: it.id):
        views = [it for it in action.views if it[1] in ("graph", "pivot")]
        if views and env[action.res_model].has_access("read"):
            yield _report(env[action.res_model], action, views)


def _report(model, action, views):
    views = [*views, (action.search_view_id.id, "search")]
    answer = model.get_views(views)
    archs = {kind: etree.fromstring(view["arch"]) for kind, view in answer["views"].items()}
    fields = answer["models"][model._name]["fields"]
    nodes = [
        node for kind in ("graph", "pivot") if kind in archs for node in archs[kind].iter("field")
    ]
    hidden = {it.get("name") for it in nodes if it.get("invisible") in ("1", "True")}
    measures = [
        f"{name}:{field['aggregator']}"
        for name, field in fields.items()
        if field["type"] in NUMBERS and field.get("aggregator") and name not in (*hidden, "id")
    ]
    counted = [it.get("name") for it in nodes if it.get("type") == "measure"]
    measures += [f"{it}:count_distinct" for it in counted if fields[it]["type"] == "many2one"]
    named = [
        ":".join(filter(None, (it.get("name"), it.get("interval"))))
        for it in nodes
        if _is_grouping(it, fields) and it.get("name") not in hidden
    ]
    for context in archs["search"].xpath("//filter/@context"):
        named += re.findall(r"""group_by['"]\s*:\s*['"]([\w:]+)""", context)
    groupings = [
        f"{spec}:month" if fields[name]["type"].startswith("date") and spec == name else spec
        for spec in named
        if fields.get(name := spec.partition(":")[0], {}).get("groupable")
        and fields[name]["type"] != "properties"
    ]
    unique = (list(dict.fromkeys(specs)) for specs in (["__count", *measures], groupings))
    return Report(model, views, _domain(model.env, action), *unique)


def _is_grouping(node, fields):
    if node.getparent().tag == "pivot":
        return node.get("type") in ("row", "col")
    return node.get("type") != "measure" and fields[node.get("name")]["type"] not in NUMBERS[1:]


def _domain(env, action):
    names = {
        "uid": env.uid,
        "allowed_company_ids": env.companies.ids,
        "context": {},
        "context_today": datetime.date.today,
        "relativedelta": dateutil.relativedelta.relativedelta,
        "datetime": datetime,
        "time": time,
    }
    return list(Domain(safe_eval(action.domain or "[]", names)))
