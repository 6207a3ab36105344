// Generated from src/core/focus_hook.ts by build.mjs. Do not edit.
import { onPatched, onWillPatch, useRef } from "@odoo/owl";
export function useFocusFallback(selector) {
  const root = useRef("root");
  let hadFocus = false;
  onWillPatch(() => {
    hadFocus = Boolean(root.el?.contains(document.activeElement));
  });
  onPatched(() => {
    if (hadFocus && document.activeElement === document.body) {
      root.el?.querySelector(selector)?.focus();
    }
  });
}
