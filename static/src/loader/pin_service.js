// Generated from src/loader/pin_service.ts by build.mjs. Do not edit.
import { reactive } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { session } from "@web/session";
export const pinService = {
  dependencies: ["bus_service", "orm"],
  start(_env, services) {
    const { bus_service, orm } = services;
    const info = session;
    const pins = reactive({
      tileIds: info.owlboard_pinned_tile_ids ?? [],
      async setPinned(tileId, value) {
        const ids = await orm.call("owlboard.pin", "set_pinned", [tileId, value]);
        pins.tileIds = ids;
      }
    });
    bus_service.subscribe("owlboard.pins", ({ tile_ids }) => {
      pins.tileIds = tile_ids;
    });
    return pins;
  }
};
registry.category("services").add("owlboard_pins", pinService);
