import { onPatched, useRef } from "@odoo/owl";

/**
 * Takes the user to the item that they have added to the ref `root`, which would else open below
 * the fold and behind the focus. Call the function that it gives when adding one.
 */
export function useAddedFocus(selector: string): () => void {
    const root = useRef("root");
    const items = () => [...(root.el?.querySelectorAll<HTMLElement>(selector) ?? [])];
    let before = Infinity;
    onPatched(() => {
        const added = items()[before];
        if (added) {
            before = Infinity;
            added.scrollIntoView({ block: "nearest" });
            added.querySelector<HTMLElement>("input, select")?.focus();
        }
    });
    return () => {
        before = items().length;
    };
}
