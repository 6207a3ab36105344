"""What another addon imports to add a kind of tile. See docs/reference/tile-kinds.md."""

from .engine import invalid
from .models.tiles.kind import TileKind, Verdict
from .models.tiles.tile import Query, Tile, over_time, total_of

__all__ = ["Query", "Tile", "TileKind", "Verdict", "invalid", "over_time", "total_of"]
