import { reactive } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
import type { ServiceFactories } from "services";

export interface Pins {
    tileIds: number[];
    /** By tile: the period and filters of its pin, once the bar has read them. */
    scopes: Record<number, object>;
    /** Rises with each change, also one that leaves the tiles the same. */
    revision: number;
    setPinned(tileId: number, value: boolean, scope?: object): Promise<void>;
}

/** Which tiles the user has pinned. The page comes with the list, and other tabs send changes. */
export const pinService = {
    dependencies: ["bus_service" as const, "orm" as const],
    start(_env: unknown, services: object): Pins {
        const { bus_service, orm } = services as ServiceFactories;
        const info = session as { owlboard_pinned_tile_ids?: number[] };
        const pins: Pins = reactive({
            tileIds: info.owlboard_pinned_tile_ids ?? [],
            scopes: {},
            revision: 0,
            async setPinned(tileId: number, value: boolean, scope?: object) {
                const ids = await orm.call("owlboard.pin", "set_pinned", [tileId, value], {
                    scope,
                });
                update(ids as number[]);
            },
        });
        const update = (tileIds: number[]) =>
            Object.assign(pins, { tileIds, revision: pins.revision + 1 });
        bus_service.subscribe("owlboard.pins", (it: { tile_ids: number[] }) => update(it.tile_ids));
        return pins;
    },
};

declare module "services" {
    interface Services {
        owlboard_pins: typeof pinService;
    }
}

registry.category("services").add("owlboard_pins", pinService);
