import { user } from "@web/core/user";

/** On the clock that the engine uses for this user. */
function viewerNow() {
    const now = luxon.DateTime.now().setZone(user.tz || "default");
    return now.isValid ? now : luxon.DateTime.now();
}

export function viewerDay(): string {
    return viewerNow().toISODate() ?? "";
}

export function millisecondsToMidnight(): number {
    const now = viewerNow();
    return now.endOf("day").toMillis() + 1 - now.toMillis();
}
