import { _t } from "@web/core/l10n/translation";
import { tileActions } from "@web_owlboard/tiles/actions";
import type { TileContext } from "@web_owlboard/tiles/actions";
import { can } from "@web_owlboard/tiles/reading";
import type { SavedScope } from "@web_owlboard/tiles/registry";
import { isSameScope, savedScope } from "@web_owlboard/tiles/saved_scope";

function isPinned({ tile, services }: TileContext): boolean {
    return services.owlboard_pins.tileIds.some((id) => id === tile.id);
}

function setPinned({ tile, scope, services }: TileContext, value: boolean) {
    const saved = value ? savedScope(scope) : undefined;
    return tile.id && services.owlboard_pins.setPinned(tile.id, value, saved);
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
        run: (context) => setPinned(context, !isPinned(context)),
    },
    { sequence: 60 },
);

tileActions.add(
    "repin",
    {
        label: () => _t("Pin this period and these filters instead"),
        icon: "fa-thumb-tack",
        isAvailable(context) {
            const { tile, scope, services } = context;
            const pinned = services.owlboard_pins.scopes[tile.id ?? 0] as SavedScope | undefined;
            return Boolean(isPinned(context) && pinned && !isSameScope(pinned, savedScope(scope)));
        },
        run: (context) => setPinned(context, true),
    },
    { sequence: 61 },
);
