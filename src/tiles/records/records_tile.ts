import { Component, markRaw, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError } from "@web/core/network/rpc";
import { failureMessage } from "@web_owlboard/core/failures";
import { useLiveData } from "@web_owlboard/live/watch_hook";
import { navigateTo } from "@web_owlboard/navigation";
import type { ServiceFactories } from "services";
import { readOnServer } from "../reading";
import { TileError, tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";
import { heightForLines, widthForColumns } from "../table_types";
import { recordsTable } from "./records_table";
import type { RecordsTable } from "./records_table";

export class RecordsTile extends Component<TileProps, { services: ServiceFactories }> {
    static template = "web_owlboard.RecordsTile";
    static props = tileProps;

    declare state: { rows: RecordsTable | TileError | null };

    setup() {
        this.state = useState({ rows: null });
        let { props } = this;
        // Without a connection it keeps its rows and tries again, as figures do.
        const load = useLiveData(
            [],
            () => this.read(props),
            (rows) => (this.state.rows = markRaw(rows)),
        );
        onWillStart(load);
        // The count is fetched again whenever a record changes, which is the cue for the rows.
        onWillUpdateProps(async (next: TileProps) => {
            if (next.figures.main !== props.figures.main || next.tile !== props.tile) {
                props = next;
                await load();
            }
        });
    }

    private async read({ tile, figures }: TileProps) {
        try {
            return await recordsTable(this.env.services, tile, figures.main.domain);
        } catch (error) {
            if (error instanceof ConnectionLostError) {
                throw error;
            }
            return new TileError(failureMessage(error));
        }
    }

    get data(): RecordsTable {
        const { rows } = this.state;
        if (rows instanceof TileError) {
            throw rows; // for the frame to show
        }
        return rows ?? { columns: [], rows: [], ids: [] };
    }

    get seeAll(): string {
        const { count } = this.props.figures.main;
        return count > this.data.rows.length ? _t("See all %s", count) : "";
    }

    open(index: number) {
        const { model = "" } = this.props.tile.query ?? {};
        void navigateTo({ resModel: model, resId: Number(this.data.ids[index]) });
    }
}

tileKinds.add("records", {
    component: RecordsTile,
    label: _t("Record list"),
    icon: "fa-list",
    size: { w: 6, h: 5 },
    heightOf: ({ query }) => heightForLines(query?.limit) - 1,
    widthOf: ({ options }) =>
        widthForColumns(((options as { fields?: string[] }).fields?.length ?? 0) + 1),
    skeleton: "rows",
    queries: readOnServer("records"),
    table: (services, tile, { main }) => recordsTable(services, tile, main.domain),
    isEmpty: ({ main }) => !main.count,
    form: {
        source: { measure: "none", groupings: { min: 0, max: 0 }, limit: true },
        options: [
            { name: "fields", type: "fields", label: _t("Columns") },
            { name: "sort", type: "sort", label: _t("Sort by") },
        ],
    },
});
