import { Component, xml } from "@odoo/owl";
import { ALL_TIME } from "@web_owlboard/core/periods";
import { heightInPixels } from "@web_owlboard/tiles/registry";
import type { Scope, Tile } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import type { OwlboardTileProps } from "./types";

export class ApiTile extends Component<OwlboardTileProps> {
    static template = xml`
        <t t-set="shown" t-value="this.subject"/>
        <div class="o_owlboard_api_tile" t-attf-style="height: {{ this.heightOf(shown.tile) }}px">
            <TileFrame t-key="this.props.record?.id ?? 0" tile="shown.tile" scope="shown.scope" menu="this.props.menu" alone="true"/>
        </div>`;
    static components = { TileFrame };
    static props = {
        kind: String,
        title: { type: String, optional: true },
        query: { type: Object, optional: true },
        options: { type: Object, optional: true },
        record: { type: Object, optional: true },
        period: { type: [String, Object], optional: true },
        compare: { type: String, optional: true },
        height: { type: Number, optional: true },
        menu: { type: Boolean, optional: true },
    };

    private readonly last: { text?: string; subject?: { tile: Tile; scope: Scope } } = {};

    /** An object written in a template is new at each rendering, which must not redraw a chart. */
    get subject() {
        const { kind, title = "", query = null, options = {} } = this.props;
        const { record, period = ALL_TIME, compare } = this.props;
        const tile = { name: title, kind, query, options };
        const text = JSON.stringify({ tile, scope: { record, period, compare } });
        if (text !== this.last.text) {
            Object.assign(this.last, { text, subject: JSON.parse(text) });
        }
        return this.last.subject;
    }

    heightOf(tile: Tile): number {
        return heightInPixels(tile, this.props.height);
    }
}
