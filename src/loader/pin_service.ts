import { reactive } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
import type { ServiceFactories } from "services";

export interface Pins {
    tileIds: number[];
    setPinned(tileId: number, value: boolean): Promise<void>;
}

/** Which tiles the user has pinned. The page comes with the list, and other tabs send changes. */
export const pinService = {
    dependencies: ["bus_service" as const, "orm" as const],
    start(_env: unknown, services: object): Pins {
        const { bus_service, orm } = services as ServiceFactories;
        const info = session as { owlboard_pinned_tile_ids?: number[] };
        const pins: Pins = reactive({
            tileIds: info.owlboard_pinned_tile_ids ?? [],
            async setPinned(tileId: number, value: boolean) {
                const ids = await orm.call("owlboard.pin", "set_pinned", [tileId, value]);
                pins.tileIds = ids as number[];
            },
        });
        bus_service.subscribe("owlboard.pins", ({ tile_ids }: { tile_ids: number[] }) => {
            pins.tileIds = tile_ids;
        });
        return pins;
    },
};

declare module "services" {
    interface Services {
        owlboard_pins: typeof pinService;
    }
}

registry.category("services").add("owlboard_pins", pinService);
