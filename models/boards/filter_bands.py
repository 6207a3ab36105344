"""A filter on one band of a number or of an age, as picked in a tile."""

from collections.abc import Mapping
from typing import Literal

from ...engine import FieldPath, QueryError, Viewer, band_labels
from ..tiles.filtering import DIMENSION


def band_filter(
    viewer: Viewer,
    path: FieldPath,
    bands: str,
    values: object,
    ways: Mapping[str, FieldPath | None],
    dimension: str | Literal[False],
) -> dict[str, object] | None:
    """`ways` lead from each of the board's models to the field. None for no such band."""
    labels = _labels(viewer, path, bands)
    key = values[0] if isinstance(values, list) and len(values) == 1 else None
    if not labels or not (key is False or (type(key) is int and 0 <= key < len(labels))):
        return None
    names = {model: str(way) for model, way in ways.items() if way and _labels(viewer, way, bands)}
    if dimension:
        names[DIMENSION] = dimension
    return {
        "type": "band",
        "relation": False,
        "selection": [],
        "values": [key],
        "labels": [viewer.env._("None") if key is False else labels[key]],
        "domains": {},
        "groups": {to: {"groupby": f"{name}:{bands}", "key": key} for to, name in names.items()},
    }


def _labels(viewer: Viewer, path: FieldPath, bands: str) -> list[str]:
    try:
        return band_labels(viewer, viewer.env[path.fields[0].model_name], f"{path}:{bands}")
    except QueryError:
        return []
