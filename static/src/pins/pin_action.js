// Generated from src/pins/pin_action.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { tileActions } from "@web_owlboard/tiles/actions";
import { can } from "@web_owlboard/tiles/reading";
import { isSameScope, savedScope } from "@web_owlboard/tiles/saved_scope";
function isPinned({ tile, services }) {
  return services.owlboard_pins.tileIds.some((id) => id === tile.id);
}
function setPinned({ tile, scope, services }, value) {
  const saved = value ? savedScope(scope) : void 0;
  return tile.id && services.owlboard_pins.setPinned(tile.id, value, saved);
}
tileActions.add(
  "pin",
  {
    label: (context) => isPinned(context) ? _t("Unpin from the top bar") : _t("Pin to the top bar"),
    icon: "fa-thumb-tack",
    isAvailable: (context) => isPinned(context) || Boolean(context.tile.id && can("pin", context.tile, context.figures?.main)),
    run: (context) => setPinned(context, !isPinned(context))
  },
  { sequence: 60 }
);
tileActions.add(
  "repin",
  {
    label: () => _t("Pin this period and these filters instead"),
    icon: "fa-thumb-tack",
    isAvailable(context) {
      const { tile, scope, services } = context;
      const pinned = services.owlboard_pins.scopes[tile.id ?? 0];
      return Boolean(isPinned(context) && pinned && !isSameScope(pinned, savedScope(scope)));
    },
    run: (context) => setPinned(context, true)
  },
  { sequence: 61 }
);
