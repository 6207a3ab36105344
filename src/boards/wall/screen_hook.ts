import { onMounted, onWillUnmount, useExternalListener, useState } from "@odoo/owl";

/** Browsers only grant it during a click or a key press, and some never do. */
export function enterFullScreen() {
    if (document.fullscreenEnabled) {
        document.documentElement.requestFullscreen().catch(() => {});
    }
}

/** Keeps the display awake, and gives the full screen back afterwards. */
export function useWholeScreen(onExit: () => void) {
    const state = useState({ isFull: false });
    let lock: Promise<WakeLockSentinel | undefined> | undefined;

    // The browser drops the lock whenever the tab is hidden.
    function stayAwake() {
        if (document.visibilityState === "visible" && "wakeLock" in navigator) {
            lock = navigator.wakeLock.request("screen").catch(() => undefined);
        }
    }

    onMounted(() => {
        state.isFull = Boolean(document.fullscreenElement);
        stayAwake();
    });
    useExternalListener(document, "visibilitychange", stayAwake);
    // In full screen, the browser keeps Escape to itself.
    useExternalListener(document, "fullscreenchange", () => {
        state.isFull = Boolean(document.fullscreenElement);
        if (!state.isFull) {
            onExit();
        }
    });
    onWillUnmount(() => {
        void lock?.then((sentinel) => sentinel?.release());
        if (document.fullscreenElement) {
            void document.exitFullscreen();
        }
    });
    return state;
}
