// Generated from src/boards/edit/editor/idle_value_hook.ts by build.mjs. Do not edit.
import { useEffect, useRef } from "@odoo/owl";
export function useIdleValue(getValue) {
  const input = useRef("input");
  useEffect(() => {
    if (input.el && input.el !== document.activeElement) {
      input.el.value = getValue();
    }
  });
}
