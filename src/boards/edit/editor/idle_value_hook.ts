import { useEffect, useRef } from "@odoo/owl";

/** Writes a value into the ref `input`, but not while the user types there, as `t-att-value` would. */
export function useIdleValue(getValue: () => string) {
    const input = useRef<HTMLInputElement>("input");
    useEffect(() => {
        if (input.el && input.el !== document.activeElement) {
            input.el.value = getValue();
        }
    });
}
