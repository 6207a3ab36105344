import { after } from "@odoo/hoot";
import { advanceTime, animationFrame } from "@odoo/hoot-mock";
import { getService, patchWithCleanup } from "@web/../tests/web_test_helpers";
import { getWebSocketWorker } from "@bus/../tests/mock_websocket";
import { ConnectionLostError } from "@web/core/network/rpc";
import { ORM } from "@web/core/orm_service";
import type { Query } from "@web_owlboard/core/types";
import { figure, mockEngine } from "../tiles/tile.test_helpers";

/** In steps, so that the answer to one timer's request is there before the next timer. */
export async function pass(milliseconds: number, step = 250) {
    for (let passed = 0; passed < milliseconds; passed += step) {
        await advanceTime(step);
        await animationFrame();
    }
}

/** A server whose every figure is `value`, and which can be out of reach. */
export function liveServer(polled: string[] = []) {
    const server = {
        value: 1,
        verdict: undefined,
        isDown: false,
        requests: mockEngine(({ model }: Query) => ({
            ...figure(server.value, { tile: { verdict: server.verdict } }),
            sources: [model],
            is_polled: polled.includes(model),
        })),
    };
    patchWithCleanup(ORM.prototype, {
        call(...args: unknown[]) {
            return server.isDown
                ? Promise.reject(new ConnectionLostError(""))
                : super.call(...args);
        },
    });
    return server;
}

export function notify(type: string, payload: object) {
    const id = (getService("bus_service").lastNotificationId ?? 0) + 1;
    getWebSocketWorker().broadcast("BUS:NOTIFICATION", [{ id, message: { type, payload } }]);
}

export const signal = (model: string) => notify("owlboard.changed", { model });

export function setWebsocket(state: "CONNECTED" | "DISCONNECTED") {
    getWebSocketWorker().broadcast("BUS:WORKER_STATE_UPDATED", state);
}

export function channels(): string[] {
    const all: string[] = [...getWebSocketWorker().channelsByClient.values()].flat();
    return all.filter((name) => name.startsWith("owlboard"));
}

export function controlVisibility(): (state: DocumentVisibilityState) => void {
    let current = "visible";
    Object.defineProperty(document, "visibilityState", { configurable: true, get: () => current });
    after(() => Reflect.deleteProperty(document, "visibilityState"));
    return (state) => {
        current = state;
        document.dispatchEvent(new Event("visibilitychange"));
    };
}
