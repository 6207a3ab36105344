// Generated from src/views/view_root_hook.ts by build.mjs. Do not edit.
import { useEnv, useRef } from "@odoo/owl";
import { useBus } from "@web/core/utils/hooks";
export function useViewRoot() {
  const root = useRef("root");
  useBus(useEnv().searchModel, "focus-view", () => {
    const parts = ":is(.o_owlboard_dashboard_parts, .o_owlboard_m2m_cards)";
    root.el?.querySelector("".concat(parts, ' :is(a, button, [tabindex="0"])'))?.focus();
  });
  return root;
}
