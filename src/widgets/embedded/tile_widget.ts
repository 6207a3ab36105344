import { markRaw } from "@odoo/owl";
import { deepEqual, omit } from "@web/core/utils/objects";
import { ALL_TIME } from "@web_owlboard/core/periods";
import { heightInPixels, tileKinds } from "@web_owlboard/tiles/registry";
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { TILE_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { optionProblem, periodProblem, WidgetProblem } from "../options";
import { subjectProblem } from "../subject";
import { EmbeddedWidget } from "./embedded_widget";

const OF_WIDGET = ["kind", "title", "height", "menu", "options", "link", "of"];

function tileOf(options: Options, name: string): Tile {
    const { groupby, compare, kind = groupby ? "bar" : "kpi" } = options;
    const isCompared = Boolean(compare) && compare !== "none";
    const query = {
        ...omit(options, ...OF_WIDGET, "compare"),
        ...(typeof groupby === "string" && { groupby: groupby.split(/\s*,\s*(?![^(]*\))/) }),
        ...(isCompared && typeof compare === "string" && { compare }),
    };
    return {
        name,
        kind: String(kind),
        query: Object.keys(query).length ? query : null,
        options: {
            ...("compare" in options && { compare: isCompared }),
            ...(options.options as object),
        },
    } as Tile;
}

export class TileWidget extends EmbeddedWidget {
    static template = "web_owlboard.TileWidget";
    static components = { TileFrame, WidgetProblem };

    /** The same objects for as long as they can be, so that typing in the form redraws no tile. */
    private lastTile?: Tile;
    private lastScope?: Scope;

    get problem(): string {
        const { record, options } = this.props;
        return (
            optionProblem(options, TILE_OPTIONS) ||
            periodProblem(options) ||
            subjectProblem(record, options)
        );
    }

    get tile(): Tile {
        const tile = tileOf(this.props.options, this.props.title);
        return deepEqual(tile, this.lastTile)
            ? (this.lastTile as Tile)
            : (this.lastTile = markRaw(tile));
    }

    get scope(): Scope {
        const scope: Scope = { period: ALL_TIME, record: this.tie, revision: this.revision };
        return deepEqual(scope, this.lastScope)
            ? (this.lastScope as Scope)
            : (this.lastScope = markRaw(scope));
    }

    get hasMenu(): boolean {
        return Boolean(this.props.options.menu ?? !this.state.isInCard);
    }

    get skeleton(): string {
        return tileKinds.get(this.tile.kind, undefined)?.skeleton ?? "figure";
    }

    get style(): string {
        return `--height: ${heightInPixels(this.tile, this.props.options.height)}px`;
    }
}

widgetComponents.add("TileWidget", TileWidget);
