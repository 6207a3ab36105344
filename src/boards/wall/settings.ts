import { clamp } from "@web/core/utils/numbers";
import { url } from "@web/core/utils/urls";
import { WALL_PATH } from "@web_owlboard/loader/wall_action";

export const SECONDS = { least: 5, usual: 30, most: 3600 };

export interface WallSettings {
    /** None means all of the user's. */
    boardIds: number[];
    seconds: number;
}

/** From `?boards=3,1&seconds=30`, or whatever someone typed there. */
export function toSettings({ boards, seconds }: Record<string, unknown>): WallSettings {
    const ids = String(boards ?? "").match(/\b[1-9]\d{0,8}\b/g) ?? [];
    return {
        boardIds: [...new Set(ids.map(Number))],
        seconds: clamp(Math.round(Number(seconds)) || SECONDS.usual, SECONDS.least, SECONDS.most),
    };
}

export function toParams({ boardIds, seconds }: WallSettings): Record<string, string | number> {
    return { ...(boardIds.length > 0 && { boards: boardIds.join(",") }), seconds };
}

export function wallAddress(settings: WallSettings): string {
    const query = Object.entries(toParams(settings)).map((entry) => entry.join("="));
    return url(`/odoo/${WALL_PATH}?${query.join("&")}`);
}
