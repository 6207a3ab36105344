import type { Picked } from "@web_owlboard/tiles/explore/picks";

const MAX_CHOICES = 30;

export type FilterValue = Picked["value"];

export interface FilterField {
    model: string;
    field: string;
}

export interface Choice extends FilterField {
    values: FilterValue[];
    /** The tile that it was picked in, which it leaves whole. */
    tileId?: number;
}

export const keyOf = ({ model, field, tileId }: Omit<Choice, "values">) =>
    [model, field, tileId].join();

/** As in the URL: `[["sale.order","user_id",[2,6]]]`, with a tile's id fourth for a pick. */
export function choicesToText(choices: Choice[]): string | undefined {
    const items = choices.map(({ model, field, values, tileId }) =>
        tileId === undefined ? [model, field, values] : [model, field, values, tileId],
    );
    return items.length ? JSON.stringify(items) : undefined;
}

/** Keeps what has the right shape. The server judges fields and values. */
export function choicesFromText(text = "[]"): Choice[] {
    let items: unknown;
    try {
        items = JSON.parse(text);
    } catch {
        return [];
    }
    const choices = new Map<string, Choice>();
    for (const item of Array.isArray(items) ? items.slice(0, MAX_CHOICES) : []) {
        const [model, field, values, source] = Array.isArray(item) ? (item as unknown[]) : [];
        if (typeof model === "string" && typeof field === "string" && Array.isArray(values)) {
            const tileId = typeof source === "number" ? source : undefined;
            const choice = { model, field, values: values as FilterValue[], tileId };
            choices.set(keyOf(choice), choice);
        }
    }
    return [...choices.values()];
}
