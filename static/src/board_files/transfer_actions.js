// Generated from src/board_files/transfer_actions.ts by build.mjs. Do not edit.
import { AlertDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { downloadFile } from "@web/core/network/download";
import { getDataURLFromFile } from "@web/core/utils/urls";
import { boardActions } from "@web_owlboard/boards/actions";
import { INDICATORS } from "@web_owlboard/core/indicators";
const BOARD = "owlboard.board";
const MAX_BYTES = 1024 * 1024;
const hasBoard = ({ model }) => Boolean(model.board);
async function exportBoard({ model: { board }, services }) {
  if (board) {
    const text = await services.orm.call(BOARD, "export_json", [board.id]);
    await downloadFile(new Blob([text]), "".concat(board.name, ".json"), "application/json");
  }
}
async function importBoard({ open, services }, file) {
  if (file.size > MAX_BYTES) {
    services.notification.add(_t("The file is larger than 1 MB."), { type: "danger" });
    return;
  }
  const base64 = (await getDataURLFromFile(file)).split(",")[1] ?? "";
  const known = await services.orm.search(INDICATORS, []);
  const { id, warnings } = await services.orm.call(BOARD, "import_file", [base64], {
    with_warnings: true
  });
  await open(id);
  const added = await services.orm.searchRead(INDICATORS, [["id", "not in", known]], ["name"]);
  const names = added.map((indicator) => indicator["name"]).join(", ");
  const message = names ? _t("The board has been imported, with these new indicators: %s.", names) : _t("The board has been imported.");
  if (warnings.length) {
    services.dialog.add(AlertDialog, {
      title: _t("Imported, with warnings"),
      body: [message, "", ...warnings.map((warning) => "• ".concat(warning))].join("\n")
    });
  } else {
    services.notification.add(message, { type: "success" });
  }
}
function chooseFile(context) {
  document.querySelector(".o_owlboard_import_input")?.remove();
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".json,application/json",
    className: "o_owlboard_import_input",
    hidden: true
  });
  input.addEventListener("cancel", () => input.remove());
  input.addEventListener("change", () => {
    input.remove();
    const file = input.files?.[0];
    return file && importBoard(context, file);
  });
  document.body.append(input);
  input.click();
}
async function duplicateBoard({ model: { board }, open, services }) {
  const [copyId] = await services.orm.call(BOARD, "copy", [[board?.id]]);
  await open(copyId);
}
boardActions.add(
  "duplicate",
  { label: _t("Duplicate"), icon: "fa-clone", isAvailable: hasBoard, run: duplicateBoard },
  { sequence: 60 }
).add(
  "export",
  { label: _t("Export board"), icon: "fa-upload", isAvailable: hasBoard, run: exportBoard },
  { sequence: 70 }
).add(
  "import",
  {
    label: _t("Import board"),
    icon: "fa-download",
    isAvailable: () => true,
    run: chooseFile
  },
  { sequence: 80 }
);
