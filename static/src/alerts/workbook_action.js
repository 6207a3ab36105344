// Generated from src/alerts/workbook_action.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import { boardActions } from "@web_owlboard/boards/actions";
import { fileName } from "@web_owlboard/tiles/explore/files";
import { savedScope } from "@web_owlboard/tiles/saved_scope";
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
boardActions.add(
  "workbook",
  {
    label: _t("Export as XLSX"),
    icon: "fa-file-excel-o",
    isAvailable: ({ model }) => Boolean(model.board?.tiles.length),
    async run({ model: { board, scope }, services }) {
      const args = [[board?.id], savedScope(scope)];
      const encoded = await services.orm.call("owlboard.board", "export_workbook", args);
      const bytes = Uint8Array.from(atob(encoded), (it) => it.charCodeAt(0));
      await downloadFile(new Blob([bytes]), "".concat(fileName(board?.name ?? ""), ".xlsx"), XLSX);
    }
  },
  { sequence: 24 }
);
