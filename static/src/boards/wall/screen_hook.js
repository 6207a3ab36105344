// Generated from src/boards/wall/screen_hook.ts by build.mjs. Do not edit.
import { onMounted, onWillUnmount, useExternalListener, useState } from "@odoo/owl";
export function enterFullScreen() {
  if (document.fullscreenEnabled) {
    document.documentElement.requestFullscreen().catch(() => {
    });
  }
}
export function useWholeScreen(onExit) {
  const state = useState({ isFull: false });
  let lock;
  function stayAwake() {
    if (document.visibilityState === "visible" && "wakeLock" in navigator) {
      lock = navigator.wakeLock.request("screen").catch(() => void 0);
    }
  }
  onMounted(() => {
    state.isFull = Boolean(document.fullscreenElement);
    stayAwake();
  });
  useExternalListener(document, "visibilitychange", stayAwake);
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
