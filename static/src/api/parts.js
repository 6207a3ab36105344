// Generated from src/api/parts.ts by build.mjs. Do not edit.
import { registry } from "@web/core/registry";
import { EmbeddedBoard } from "@web_owlboard/boards/embedded/embedded_board";
import { formatRatio, formatShort, formatToFit, formatValue } from "@web_owlboard/core/format";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { figureFeed } from "@web_owlboard/api/figure_feed";
import { ApiTile } from "@web_owlboard/api/tile";
const PARTS = {
  Board: EmbeddedBoard,
  Tile: ApiTile,
  figureFeed,
  formatRatio,
  formatShort,
  formatToFit,
  formatValue,
  readOnServer
};
registry.category("lazy_components").add("web_owlboard.api", PARTS);
