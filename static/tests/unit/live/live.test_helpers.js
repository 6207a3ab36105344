// Generated from src/live/live.test_helpers.ts by build.mjs. Do not edit.
import { after } from "@odoo/hoot";
import { advanceTime, animationFrame } from "@odoo/hoot-mock";
import { getService, patchWithCleanup } from "@web/../tests/web_test_helpers";
import { getWebSocketWorker } from "@bus/../tests/mock_websocket";
import { ConnectionLostError } from "@web/core/network/rpc";
import { ORM } from "@web/core/orm_service";
import { figure, mockEngine } from "@web_owlboard/../tests/unit/tiles/tile.test_helpers";
export async function pass(milliseconds, step = 250) {
  for (let passed = 0; passed < milliseconds; passed += step) {
    await advanceTime(step);
    await animationFrame();
  }
}
export function liveServer(polled = []) {
  const server = {
    value: 1,
    verdict: void 0,
    isDown: false,
    requests: mockEngine(({ model }) => ({
      ...figure(server.value, { tile: { verdict: server.verdict } }),
      sources: [model],
      is_polled: polled.includes(model)
    }))
  };
  patchWithCleanup(ORM.prototype, {
    call(...args) {
      return server.isDown ? Promise.reject(new ConnectionLostError("")) : super.call(...args);
    }
  });
  return server;
}
export function notify(type, payload) {
  const id = (getService("bus_service").lastNotificationId ?? 0) + 1;
  getWebSocketWorker().broadcast("BUS:NOTIFICATION", [{ id, message: { type, payload } }]);
}
export const signal = (model) => notify("owlboard.changed", { model });
export function setWebsocket(state) {
  getWebSocketWorker().broadcast("BUS:WORKER_STATE_UPDATED", state);
}
export function channels() {
  const all = [...getWebSocketWorker().channelsByClient.values()].flat();
  return all.filter((name) => name.startsWith("owlboard"));
}
export function controlVisibility() {
  let current = "visible";
  Object.defineProperty(document, "visibilityState", { configurable: true, get: () => current });
  after(() => Reflect.deleteProperty(document, "visibilityState"));
  return (state) => {
    current = state;
    document.dispatchEvent(new Event("visibilitychange"));
  };
}
