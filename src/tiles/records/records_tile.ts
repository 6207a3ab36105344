import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { failureMessage } from "@web_owlboard/core/failures";
import type { ServiceFactories } from "services";
import { inScope, ownQuery, totalOf } from "../queries";
import { TileError, tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { recordsTable } from "./records_table";
import type { RecordsTable } from "./records_table";

export class RecordsTile extends Component<TileProps, { services: ServiceFactories }> {
    static template = "web_owlboard.RecordsTile";
    static props = tileProps;

    declare data: RecordsTable;

    setup() {
        onWillStart(() => this.load(this.props));
        // The count is fetched again whenever a record changes, which is the cue for the rows.
        onWillUpdateProps(async (props: TileProps) => {
            if (props.figures.main !== this.props.figures.main || props.tile !== this.props.tile) {
                await this.load(props);
            }
        });
    }

    private async load({ tile, figures }: TileProps) {
        try {
            this.data = await recordsTable(this.env.services, tile, figures.main.domain);
        } catch (error) {
            throw new TileError(failureMessage(error));
        }
    }

    get seeAll(): string {
        const { count } = this.props.figures.main;
        return count > this.data.rows.length ? _t("See all %s", count) : "";
    }

    open(index: number) {
        void this.env.services.action.doAction({
            type: "ir.actions.act_window",
            res_model: ownQuery(this.props.tile).model,
            res_id: this.data.ids[index],
            views: [[false, "form"]],
        });
    }
}

tileKinds.add("records", {
    component: RecordsTile,
    label: _t("Record list"),
    icon: "fa-list",
    size: { w: 6, h: 5 },
    skeleton: "rows",
    queries: (tile, scope) => ({
        main: { ...totalOf(inScope(ownQuery(tile), scope)), measure: "__count" },
    }),
    isEmpty: ({ main }) => !main.count,
    form: {
        source: { measure: "none", groupings: { min: 0, max: 0 }, limit: true },
        options: [
            { name: "fields", type: "fields", label: _t("Columns") },
            { name: "sort", type: "sort", label: _t("Sort by") },
        ],
    },
});
