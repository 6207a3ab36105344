// Generated from src/core/escape_hook.ts by build.mjs. Do not edit.
import { useEffect } from "@odoo/owl";
export function useEscape(isOpen, close) {
  const onKeydown = (event) => {
    if (event.key === "Escape") {
      event.stopPropagation();
      close();
    }
  };
  useEffect(
    (listens) => {
      if (listens) {
        window.addEventListener("keydown", onKeydown, true);
      }
      return () => window.removeEventListener("keydown", onKeydown, true);
    },
    () => [isOpen()]
  );
}
