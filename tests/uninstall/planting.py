"""Plants Owlboard's parts at random places of a database's real views."""

import ast
import random

from lxml import etree
from lxml.builder import E

from odoo.exceptions import ValidationError
from odoo.tools import mute_logger

# It warns of any condition on our fields, which portal users may not read.
VIEW_LOGGER = "odoo.addons.base.models.ir_ui_view"
STARRED = "('owlboard_starred', '=', True)"
CONDITIONS = ("owlboard_starred", "not owlboard_starred", "owlboard_cue in ('done', 'lost')")


def outline(arch):
    """All that an arch says, less its layout."""

    def code(text):
        try:
            return ast.dump(ast.parse(text.strip()))
        except SyntaxError:
            return text

    lines = []
    for event, node in etree.iterwalk(arch, ("start", "end", "comment")):
        if event == "start":
            lines.append(f"<{node.tag} {sorted((k, code(v)) for k, v in node.items())}")
        elif event == "end":
            lines.append(f"</{node.tag}")
        lines += "".join(((node.text if event == "start" else node.tail) or "").split())
    return "".join(line if len(line) == 1 else f"\n{line}" for line in lines).splitlines()


def _our_node(rng, kind):
    field = E.field(name=rng.choice(("owlboard_starred", "owlboard_cue")))
    star = E.widget(name="owlboard_favorite")
    others = {
        "search": [
            E.filter(name="planted", string="Starred", domain=f"[{STARRED}]"),
            E.filter(name="planted", string="Cue", context="{'group_by': 'owlboard_cue'}"),
        ],
        "form": [star, E.div(E.label({"for": field.get("name")}), E.field(dict(field.attrib)))],
    }.get(kind, [star])
    node = rng.choice([field, *others])
    return list(node) if node.tag == "div" else [node]


def _plant_node(rng, node, kind):
    """After the node, and so often in the midst of a text."""
    tail, node.tail = node.tail or "", None
    cut = rng.randint(0, len(tail))
    planted = _our_node(rng, kind)
    for ours in reversed(planted):
        node.addnext(ours)
    node.tail, planted[-1].tail = tail[:cut], tail[cut:]


def _plant_attribute(rng, node, kind):
    if kind == "search":
        if node.get("domain", "").startswith("[(") and node.tag == "filter":
            start = rng.choice((f"{STARRED}, ", f"'|', {STARRED}, ", f"'&', '!', {STARRED}, "))
            node.set("domain", f"[{start}{node.get('domain')[1:]}")
    elif node.tag == "field":
        name = rng.choice(("invisible", "readonly", "required", "decoration-danger"))
        terms = [rng.choice(CONDITIONS)] + ([f"({node.get(name)})"] if node.get(name) else [])
        rng.shuffle(terms)
        node.set(name, rng.choice((" and ", " or ")).join(terms))


def _places(arch):
    """Those of the view's own model."""
    nested = "ancestor::field or ancestor::groupby or ancestor::searchpanel or ancestor::filter"
    found = arch.xpath(f"//*[self::field or self::filter or self::span][not({nested})]")
    return [node for node in found if not node.xpath("ancestor::header[parent::list]")]


def _add_heir(rng, view):
    """It rests on a node of ours, or counts nodes past one. It adds a node of its own."""
    arch = view._get_combined_arch()
    # No spec can point into the midst of a text.
    ours = arch.xpath("//*[not(text()[normalize-space()])]/field[starts-with(@name, 'owlboard_')]")
    if not ours:
        return
    node = rng.choice(ours)
    node = rng.choice([node, *node.xpath("following-sibling::field[1]")])
    own = E.field(name="id", string=f"Planted {rng.random()}")
    expr = arch.getroottree().getpath(node)
    positions = ("before", "after", "replace") if node in ours else ("before", "after")
    spec = E.xpath(*_our_node(rng, view.type), own, expr=expr, position=rng.choice(positions))
    values = {"model": view.model, "inherit_id": view.id, "priority": 9999}
    view.create({**values, "arch": etree.tostring(spec, encoding="unicode")})


def without_ours(arch):
    """For an arch whose attributes are clean, by other means than the clean-up's."""
    ours = "starts-with(@name, 'owlboard_') or starts-with(@for, 'owlboard_') or @name='planted'"
    for node in arch.xpath(f"//*[{ours}]"):
        node.tag = "gone"
    etree.strip_elements(arch, "gone", with_tail=False)
    return arch


@mute_logger(VIEW_LOGGER)
def plant_everywhere(env, seed):
    """Returns the outline that each planted view must have once the addon is gone."""
    rng, expected = random.Random(seed), {}
    kinds = ("form", "list", "kanban", "search")
    roots = env["ir.ui.view"].search([("inherit_id", "=", False), ("type", "in", kinds)])
    for view in roots.with_context(lang=None):
        is_others = view.xml_id and "owlboard" not in view.xml_id + view.get_combined_arch()
        if not is_others or "owlboard_starred" not in env[view.model]._fields:
            continue
        original, arch = view.arch_db, etree.fromstring(view.arch_db)
        places = rng.sample(_places(arch), min(4, len(_places(arch))))
        unplanted = outline(view._get_combined_arch())
        try:
            with env.cr.savepoint():
                for node in places:
                    _plant_node(rng, node, view.type)
                view.arch_db = etree.tostring(arch, encoding="unicode")
                # Where Odoo's own heirs count nodes, they now find others, and must go on doing so.
                is_moved = outline(without_ours(view._get_combined_arch())) != unplanted
                for _time in range(2):
                    _add_heir(rng, view)
                combined = outline(without_ours(view._get_combined_arch()))
                heirs = "".join(view.inherit_children_ids.mapped("arch_db"))
                for node in [] if is_moved or "<attribute" in heirs else places:
                    _plant_attribute(rng, node, view.type)
                view.arch_db = etree.tostring(arch, encoding="unicode")
        except ValidationError:
            continue  # Odoo would not let a user save this either.
        expected[view] = (outline(etree.fromstring(original)), combined)
    return expected
