import { onPatched, onWillPatch, useRef } from "@odoo/owl";

/** Where a rendering removes the focused element within the ref `root`, the focus goes to `selector`. */
export function useFocusFallback(selector: string) {
    const root = useRef("root");
    let hadFocus = false;
    onWillPatch(() => {
        hadFocus = Boolean(root.el?.contains(document.activeElement));
    });
    onPatched(() => {
        if (hadFocus && document.activeElement === document.body) {
            root.el?.querySelector<HTMLElement>(selector)?.focus();
        }
    });
}
