# In this order, since a later feature may extend the models of an earlier one.
from . import (
    metrics,
    indicators,
    boards,
    tiles,
    board_files,
    targets,
    live,
    drill_down,
    dig,
    pins,
    cues,
    alerts,
    favorites,
    guest,
    views,
    widgets,
)
