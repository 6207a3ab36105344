import { useEffect } from "@odoo/owl";

/**
 * While something is open, Escape closes it and nothing else, wherever the focus is. A hotkey would
 * come too late: a list's row, or a tile that was split, acts on the key before it reaches the window.
 */
export function useEscape(isOpen: () => boolean, close: () => void) {
    const onKeydown = (event: KeyboardEvent) => {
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
        () => [isOpen()],
    );
}
