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
      scopes: {},
      revision: 0,
      async setPinned(tileId, value, scope) {
        const ids = await orm.call("owlboard.pin", "set_pinned", [tileId, value], {
          scope
        });
        update(ids);
      }
    });
    const update = (tileIds) => Object.assign(pins, { tileIds, revision: pins.revision + 1 });
    bus_service.subscribe("owlboard.pins", (it) => update(it.tile_ids));
    return pins;
  }
};
registry.category("services").add("owlboard_pins", pinService);
