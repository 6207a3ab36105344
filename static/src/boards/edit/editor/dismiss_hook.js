// Generated from src/boards/edit/editor/dismiss_hook.ts by build.mjs. Do not edit.
import { toRaw, useEnv } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
export function useGuardedDismiss(hasChanges) {
  const dialog = useService("dialog");
  const dialogData = toRaw(useEnv().dialogData);
  const { close } = dialogData;
  dialogData.close = (how) => {
    if (!how?.dismiss || !hasChanges()) {
      close(how);
      return;
    }
    dialog.add(ConfirmationDialog, {
      body: _t("Discard your changes to this tile?"),
      confirmLabel: _t("Discard"),
      cancelLabel: _t("Keep editing"),
      confirm: () => close(how),
      cancel: () => {
      }
    });
  };
}
