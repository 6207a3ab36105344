import type { Draft, DraftTile } from "./draft";

export function placed(id: number, x: number, y: number, w = 3, h = 2): DraftTile {
    const query = { model: "res.partner" };
    return { id, key: String(id), name: `T${id}`, kind: "kpi", query, options: {}, x, y, w, h };
}

export function draftOf(...tiles: DraftTile[]): Draft {
    return { name: "Board", period: "today", compare: "previous_period", group_ids: [], tiles };
}
