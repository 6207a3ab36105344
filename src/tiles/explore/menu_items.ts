import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import { loadOffers } from "@web_owlboard/core/indicators";
import type { Figure, Query } from "@web_owlboard/core/types";
import { tileActions } from "../actions";
import type { TileAction, TileContext } from "../actions";
import { addsUp } from "../figures";
import { can, plainQueries } from "../reading";
import { kindNamed } from "../registry";
import type { Named } from "../registry";
import { ChangeDialog } from "./change_dialog";
import { DataDialog } from "./data_dialog";
import { figuresTable } from "./data_table";
import type { DataTable } from "../table_types";
import { describeModel, explainTile } from "./explanation";
import { ExplanationDialog } from "./explanation_dialog";
import { fileName, saveCsv, saveXlsx } from "./files";
import { pictureOf } from "./picture";
import { scopeNotes } from "./scope_notes";

/** A record with two tags would be counted twice, and dates never recur in the next period. */
const NO_PARTITIONS = ["many2many", "date", "datetime"];

const hasFigures = ({ figures }: TileContext) => Boolean(figures?.main);

const ownQuery = (figures?: Named<Figure>) => plainQueries(figures?.main.asked?.query)[0] as Query;

async function partitionsOf(services: TileContext["services"], { indicator, model = "" }: Query) {
    if (indicator) {
        const [offer] = await loadOffers(services.orm, indicator);
        return offer?.dimensions.filter(({ adds_up }) => adds_up) ?? [];
    }
    const { groupings } = await describeModel(services, model);
    return groupings.filter(({ type }) => !NO_PARTITIONS.includes(type));
}

async function tableOf({ tile, scope, figures, services }: TileContext): Promise<DataTable> {
    const loaded = figures as Named<Figure>;
    const table = await kindNamed(tile.kind).table?.(services, tile, loaded);
    const warnings = loaded.main.warnings.map(({ message }) => message);
    const notes = [tile.name, ...scopeNotes(loaded.main, scope.filters), ...warnings];
    return { ...(table ?? figuresTable(tile, loaded)), notes };
}

const items: Record<string, TileAction> = {
    changes: {
        label: () => _t("What changed?"),
        icon: "fa-exchange",
        isAvailable: ({ tile, figures }) =>
            can("compare", tile, figures?.main) &&
            Boolean(figures?.main.period && !figures.main.parts) &&
            addsUp(ownQuery(figures), figures?.main as Figure),
        async run({ tile, scope, figures, services }) {
            const query = ownQuery(figures);
            const groupings = await partitionsOf(services, query);
            services.dialog.add(ChangeDialog as typeof Component, {
                title: _t("What changed: %s", tile.name),
                tile,
                scope,
                query,
                groupings,
            });
        },
    },
    explain: {
        label: () => _t("How it is computed"),
        icon: "fa-info-circle",
        isAvailable: hasFigures,
        async run(context) {
            context.services.dialog.add(ExplanationDialog as typeof Component, {
                title: _t("How it is computed: %s", context.tile.name),
                sections: await explainTile(context),
            });
        },
    },
    data: {
        label: () => _t("Show as a table"),
        icon: "fa-table",
        isAvailable: hasFigures,
        async run(context) {
            const props = { name: context.tile.name, table: await tableOf(context) };
            context.services.dialog.add(DataDialog as typeof Component, props);
        },
    },
    csv: {
        label: () => _t("Export as CSV"),
        icon: "fa-file-text-o",
        isAvailable: hasFigures,
        run: async (context) => saveCsv(context.tile.name, await tableOf(context)),
    },
    xlsx: {
        label: () => _t("Export as XLSX"),
        icon: "fa-file-excel-o",
        isAvailable: hasFigures,
        run: async (context) => saveXlsx(context.tile.name, await tableOf(context)),
    },
    png: {
        label: () => _t("Export as PNG"),
        icon: "fa-file-image-o",
        isAvailable: () => true,
        run: async ({ tile, element }) =>
            downloadFile(await pictureOf(element), `${fileName(tile.name)}.png`, "image/png"),
    },
};

Object.entries(items).forEach(([name, item], index) => {
    tileActions.add(name, item, { sequence: 10 + index });
});
