import { useEnv } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { useSetupAction } from "@web/search/action_hook";
import { restoreUrl } from "./history_entries";
import type { Env } from "./types";

function askToDiscard(env: Env): Promise<boolean> {
    return new Promise((answer) => {
        const props = {
            title: _t("Unsaved changes"),
            body: _t("Your changes will be lost if you leave."),
            confirmLabel: _t("Discard changes"),
            cancelLabel: _t("Stay here"),
            confirm: () => answer(true),
            cancel: () => {},
        };
        env.services.dialog.add(ConfirmationDialog, props, { onClose: () => answer(false) });
    });
}

/**
 * While `isDirty()`, asks before another page or action opens, and before the tab closes.
 * `ask` replaces the question, and gives whether to leave.
 */
export function useLeaveGuard(
    isDirty: () => boolean,
    ask?: () => boolean | Promise<boolean>,
): void {
    const env = useEnv();
    // Backs in a row share one question.
    let answer: boolean | Promise<boolean> | undefined;
    useSetupAction({
        async beforeLeave({ forceLeave }: { forceLeave?: boolean } = {}) {
            if (forceLeave || !isDirty()) {
                return true;
            }
            answer ??= ask ? ask() : askToDiscard(env);
            let mayLeave = false;
            try {
                mayLeave = await answer;
            } finally {
                answer = undefined;
                if (!mayLeave) {
                    restoreUrl(env);
                }
            }
            return mayLeave;
        },
        beforeUnload: (event: Event) => isDirty() && event.preventDefault(),
    });
}
