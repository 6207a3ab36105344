// Generated from src/navigation/leave_guard.ts by build.mjs. Do not edit.
import { useEnv } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { useSetupAction } from "@web/search/action_hook";
import { restoreUrl } from "@web_owlboard/navigation/history_entries";
function askToDiscard(env) {
  return new Promise((answer) => {
    const props = {
      title: _t("Unsaved changes"),
      body: _t("Your changes will be lost if you leave."),
      confirmLabel: _t("Discard changes"),
      cancelLabel: _t("Stay here"),
      confirm: () => answer(true),
      cancel: () => {
      }
    };
    env.services.dialog.add(ConfirmationDialog, props, { onClose: () => answer(false) });
  });
}
export function useLeaveGuard(isDirty, ask) {
  const env = useEnv();
  let answer;
  useSetupAction({
    async beforeLeave({ forceLeave } = {}) {
      if (forceLeave || !isDirty()) {
        return true;
      }
      answer ??= ask ? ask() : askToDiscard(env);
      let mayLeave = false;
      try {
        mayLeave = await answer;
      } finally {
        answer = void 0;
        if (!mayLeave) {
          restoreUrl(env);
        }
      }
      return mayLeave;
    },
    beforeUnload: (event) => isDirty() && event.preventDefault()
  });
}
