// Generated from src/boards/edit/editor/added_focus_hook.ts by build.mjs. Do not edit.
import { onPatched, useRef } from "@odoo/owl";
export function useAddedFocus(selector) {
  const root = useRef("root");
  const items = () => [...root.el?.querySelectorAll(selector) ?? []];
  let before = Infinity;
  onPatched(() => {
    const added = items()[before];
    if (added) {
      before = Infinity;
      added.scrollIntoView({ block: "nearest" });
      added.querySelector("input, select")?.focus();
    }
  });
  return () => {
    before = items().length;
  };
}
