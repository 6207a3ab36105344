import { Component, markRaw, useEffect, useRef } from "@odoo/owl";
import { useShownWhile } from "@web_owlboard/live/watch_hook";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { settle } from "../layout";
import type { Board } from "../types";

/** The room that tiles are designed for: a row with its gap, and twelve columns. */
const ROW_PX = 72;
const WIDTH_PX = 1100;

/** One board, scaled to the screen. It stays mounted out of turn, so it has figures offline too. */
export class WallSlide extends Component<{ board: Board; isShown: boolean }> {
    static template = "web_owlboard.WallSlide";
    static components = { TileFrame };
    static props = { board: Object, isShown: Boolean };

    private lastScope: Scope = {};

    setup() {
        useShownWhile(() => this.props.isShown);
        const root = useRef("root");
        useEffect(
            (element: HTMLElement | null, rows: number) => {
                if (!element) {
                    return undefined;
                }
                const observer = new ResizeObserver(() => {
                    const { clientWidth, clientHeight } = element;
                    const zoom = Math.min(clientWidth / WIDTH_PX, clientHeight / (rows * ROW_PX));
                    element.style.setProperty("--fit", String(zoom || 1));
                });
                observer.observe(element);
                return () => observer.disconnect();
            },
            () => [root.el, this.rows],
        );
    }

    get cells() {
        return settle(this.props.board.tiles);
    }

    get rows(): number {
        return Math.max(...this.cells.map(({ tile, y }) => y + tile.h));
    }

    /** The same object for as long as it can be, so that a turn of the wall redraws no tile. */
    get scope(): Scope {
        const { period, compare } = this.props.board;
        if (period !== this.lastScope.period || compare !== this.lastScope.compare) {
            this.lastScope = markRaw({ period, compare });
        }
        return this.lastScope;
    }
}
