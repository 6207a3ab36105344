import { Component, onWillUpdateProps } from "@odoo/owl";
import { tileProps } from "../registry";
import type { TileKind, TileProps } from "../registry";
import { ChartCanvas } from "./chart_canvas";
import type { Drawing } from "./chart_canvas";
import type { Point } from "./chart_data";

export const chartKind = {
    isEmpty: ({ main }) => !main.count,
} satisfies Partial<TileKind>;

export abstract class ChartTile<
    Options = object,
    Drawn extends Drawing = Drawing,
> extends Component<TileProps<Options>> {
    static components = { ChartCanvas };
    static props = tileProps;

    private cached?: Drawn;

    setup() {
        onWillUpdateProps(({ tile, figures }: TileProps<Options>) => {
            if (tile !== this.props.tile || figures.main !== this.props.figures.main) {
                this.cached = undefined;
            }
        });
    }

    /** The same object for the same figures, which spares the canvas a redraw. */
    get drawing(): Drawn {
        return (this.cached ??= this.makeDrawing());
    }

    protected abstract makeDrawing(): Drawn;

    open({ domain, label, from }: Point) {
        this.props.openRecords(domain, label, from);
    }
}
