import { useEnv, useRef } from "@odoo/owl";
import { useBus } from "@web/core/utils/hooks";
import type { ViewEnv } from "./view_props";

/** The ref `root`. Tab stays in Odoo's search bar, so Down has to lead from there into the view. */
export function useViewRoot() {
    const root = useRef("root");
    useBus((useEnv() as ViewEnv).searchModel as never, "focus-view", () => {
        const parts = ":is(.o_owlboard_dashboard_parts, .o_owlboard_m2m_cards)";
        root.el?.querySelector<HTMLElement>(`${parts} :is(a, button, [tabindex="0"])`)?.focus();
    });
    return root;
}
