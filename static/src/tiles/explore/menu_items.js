// Generated from src/tiles/explore/menu_items.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import { tileActions } from "@web_owlboard/tiles/actions";
import { can } from "@web_owlboard/tiles/reading";
import { kindNamed } from "@web_owlboard/tiles/registry";
import { canBeExplained, ChangeDialog } from "@web_owlboard/tiles/changes/change_dialog";
import { DataDialog } from "@web_owlboard/tiles/explore/data_dialog";
import { figuresTable } from "@web_owlboard/tiles/explore/data_table";
import { explainTile } from "@web_owlboard/tiles/explore/explanation";
import { ExplanationDialog } from "@web_owlboard/tiles/explore/explanation_dialog";
import { fileName, saveCsv, saveXlsx } from "@web_owlboard/tiles/explore/files";
import { pictureOf } from "@web_owlboard/tiles/explore/picture";
import { scopeNotes } from "@web_owlboard/tiles/explore/scope_notes";
const hasFigures = ({ figures }) => Boolean(figures?.main);
async function tableOf({ tile, scope, figures, services }) {
  const loaded = figures;
  const table = await kindNamed(tile.kind).table?.(services, tile, loaded);
  const warnings = loaded.main.warnings.map(({ message }) => message);
  const notes = [tile.name, ...scopeNotes(loaded.main, scope.filters), ...warnings];
  return { ...table ?? figuresTable(tile, loaded), notes };
}
const items = {
  changes: {
    label: () => _t("What changed?"),
    icon: "fa-exchange",
    isAvailable: ({ tile, figures }) => can("compare", tile, figures?.main) && canBeExplained(figures?.main),
    run({ tile, scope, services }) {
      services.dialog.add(ChangeDialog, { tile, scope });
    }
  },
  explain: {
    label: () => _t("How it is computed"),
    icon: "fa-info-circle",
    isAvailable: hasFigures,
    async run(context) {
      context.services.dialog.add(ExplanationDialog, {
        title: _t("How it is computed: %s", context.tile.name),
        sections: await explainTile(context)
      });
    }
  },
  data: {
    label: () => _t("Show as a table"),
    icon: "fa-table",
    isAvailable: hasFigures,
    async run(context) {
      const props = { name: context.tile.name, table: await tableOf(context) };
      context.services.dialog.add(DataDialog, props);
    }
  },
  csv: {
    label: () => _t("Export as CSV"),
    icon: "fa-file-text-o",
    isAvailable: hasFigures,
    run: async (context) => saveCsv(context.tile.name, await tableOf(context))
  },
  xlsx: {
    label: () => _t("Export as XLSX"),
    icon: "fa-file-excel-o",
    isAvailable: hasFigures,
    run: async (context) => saveXlsx(context.tile.name, await tableOf(context))
  },
  png: {
    label: () => _t("Export as PNG"),
    icon: "fa-file-image-o",
    isAvailable: () => true,
    run: async ({ tile, element }) => downloadFile(await pictureOf(element), "".concat(fileName(tile.name), ".png"), "image/png")
  }
};
Object.entries(items).forEach(([name, item], index) => {
  tileActions.add(name, item, { sequence: 10 + index });
});
