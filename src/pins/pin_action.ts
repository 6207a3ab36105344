import { _t } from "@web/core/l10n/translation";
import { tileActions } from "@web_owlboard/tiles/actions";
import type { TileContext } from "@web_owlboard/tiles/actions";
import { can } from "@web_owlboard/tiles/reading";

function isPinned({ tile, services }: TileContext): boolean {
    return services.owlboard_pins.tileIds.some((id) => id === tile.id);
}

tileActions.add(
    "pin",
    {
        label: (context) =>
            isPinned(context) ? _t("Unpin from the top bar") : _t("Pin to the top bar"),
        icon: "fa-thumb-tack",
        isAvailable: (context) =>
            isPinned(context) ||
            Boolean(context.tile.id && can("pin", context.tile, context.figures?.main)),
        run: (context) =>
            context.tile.id &&
            context.services.owlboard_pins.setPinned(context.tile.id, !isPinned(context)),
    },
    { sequence: 60 },
);
