import type { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import type { Figure } from "@web_owlboard/core/types";
import { tileActions } from "../actions";
import type { TileAction, TileContext } from "../actions";
import { can } from "../reading";
import { kindNamed } from "../registry";
import type { Named } from "../registry";
import { canBeExplained, ChangeDialog } from "../changes/change_dialog";
import { DataDialog } from "./data_dialog";
import { figuresTable } from "./data_table";
import type { DataTable } from "../table_types";
import { explainTile } from "./explanation";
import { ExplanationDialog } from "./explanation_dialog";
import { fileName, saveCsv, saveXlsx } from "./files";
import { pictureOf } from "./picture";
import { scopeNotes } from "./scope_notes";

const hasFigures = ({ figures }: TileContext) => Boolean(figures?.main);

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
            can("compare", tile, figures?.main) && canBeExplained(figures?.main as Figure),
        run({ tile, scope, services }) {
            services.dialog.add(ChangeDialog as typeof Component, { tile, scope });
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
