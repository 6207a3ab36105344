"""Rows for those who have a target and no result yet. Each is the query, held to that one."""

from collections.abc import Mapping
from typing import Any

from ...engine import Viewer
from ..tiles.tile import without

Json = dict[str, Any]

_OF_CELL = ("value", "count", "domain", "previous", "previous_count", "previous_domain")


def row_query(query: Json, key: int) -> Json:
    groupby = query["groupby"]
    row = {"groupby": groupby if isinstance(groupby, str) else groupby[0], "key": key}

    def held(own: Any) -> Any:
        if not isinstance(own, Mapping):
            return own
        if "formula" in own:
            return {
                **without(own, "groupby"),
                "queries": {name: held(it) for name, it in own["queries"].items()},
            }
        level = {"groupby": own["groupby"][0]} if own is not query and own.get("groupby") else {}
        return {
            **without(own, "groupby", "order", "limit"),
            "within": [*(own.get("within") or ()), row | level],
        }

    also = {"also": list(map(held, query["also"]))} if query.get("also") else {}
    return {**held(query), **also}


def with_rows(viewer: Viewer, query: Json, result: Json, answers: Mapping[int, Json]) -> Json:
    """Those whose record is gone, or hidden from the viewer, get none."""
    if not answers:
        return result
    model = viewer.env[result["levels"][0]["relation"]].with_context(active_test=False)
    records = model.search([("id", "in", list(answers))]) if model.has_access("read") else model
    found = [
        ({"keys": [record.id], "labels": [record.display_name]}, answer)
        for record in records
        if "error" not in (answer := answers[record.id])
    ]
    leads = str(query.get("order")).split() in (["value"], ["value", "asc"])

    def joined(old: list[Any], new: list[Any]) -> list[Any]:
        return [*new, *old] if leads else [*old, *new]

    def widened(own: Json, figures: list[Json]) -> Json:
        cells = [name | _cell(it) for (name, _answer), it in zip(found, figures, strict=True)]
        added = {"rows": cells, "values": [it["value"] for it in figures]}
        return own | {key: joined(own[key], new) for key, new in added.items() if key in own}

    also = [
        widened(own, [answer["also"][at] for _name, answer in found])
        for at, own in enumerate(result.get("also", ()))
    ]
    return widened(result, [answer for _name, answer in found]) | ({"also": also} if also else {})


def _cell(figure: Json) -> Json:
    keys = _OF_CELL if "previous_domain" in figure else _OF_CELL[:3]
    cell = {key: figure[key] for key in keys if key in figure}
    parts = {name: _cell(part) for name, part in figure.get("parts", {}).items()}
    return {**cell, "parts": parts} if parts else cell
