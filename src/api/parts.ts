/** What `index.ts` hands on to, once the lazy bundle is there. */
import { registry } from "@web/core/registry";
import { EmbeddedBoard } from "@web_owlboard/boards/embedded/embedded_board";
import { formatRatio, formatShort, formatToFit, formatValue } from "@web_owlboard/core/format";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { figureFeed } from "./figure_feed";
import { ApiTile } from "./tile";

const PARTS = {
    Board: EmbeddedBoard,
    Tile: ApiTile,
    figureFeed,
    formatRatio,
    formatShort,
    formatToFit,
    formatValue,
    readOnServer,
};

export type Parts = typeof PARTS;

registry.category("lazy_components").add("web_owlboard.api", PARTS as never);
