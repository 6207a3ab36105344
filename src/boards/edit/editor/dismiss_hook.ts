import { toRaw, useEnv } from "@odoo/owl";
import type { Component } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";

interface DialogData {
    close: (how?: { dismiss?: boolean }) => void;
}

/** Escape also closes the selectors' lists: pressing it once too often must not cost the tile. */
export function useGuardedDismiss(hasChanges: () => boolean) {
    const dialog = useService("dialog");
    // Raw, or the assignment below would make Owl set the dialog up again, for ever.
    const dialogData = toRaw((useEnv() as { dialogData: DialogData }).dialogData);
    const { close } = dialogData;
    dialogData.close = (how) => {
        if (!how?.dismiss || !hasChanges()) {
            close(how);
            return;
        }
        dialog.add(ConfirmationDialog as typeof Component, {
            body: _t("Discard your changes to this tile?"),
            confirmLabel: _t("Discard"),
            cancelLabel: _t("Keep editing"),
            confirm: () => close(how),
            cancel: () => {},
        });
    };
}
