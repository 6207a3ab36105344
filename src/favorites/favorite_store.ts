import { markRaw } from "@odoo/owl";
import type { ORM } from "@web/core/orm_service";
import { failureMessage } from "@web_owlboard/core/failures";

const MODEL = "owlboard.favorite";

export interface RecordRef {
    res_model: string;
    res_id: number;
}

/** Where a record was starred, or where it opens. */
export interface Place {
    app_id?: number | null;
    action_id?: number | null;
    view_id?: number | null;
    context?: { active_id?: number } | null;
}

/** An item of `owlboard.favorite.get_favorites`. */
export interface Favorite extends RecordRef, Place {
    name: string;
    model_label: string;
    kind: string;
    detail: string;
    archived: boolean;
    /** What its action's list is called, if not as the action. */
    list_name: string;
    /** The company to select in order to read it, if it is not selected. */
    company_id: number | false;
}

export const keyOf = ({ res_model, res_id }: RecordRef) => `${res_model},${res_id}`;

/** Which records are starred comes with the page. Their names are fetched when they are shown. */
export class FavoriteStore {
    starred: Record<string, boolean> = {};
    /** Null until it is first loaded. */
    list: Favorite[] | null = null;
    failure: string | null = null;
    /** Rises when the list is outdated. */
    revision = 0;

    private readonly orm: ORM;
    /** One change at a time, so that the last click wins on the server too. */
    private readonly queue = markRaw({
        last: Promise.resolve() as Promise<unknown>,
        size: 0,
        turn: 0,
    });

    constructor(orm: ORM, idsByModel: Record<string, number[]>) {
        this.orm = markRaw(orm);
        for (const [res_model, ids] of Object.entries(idsByModel)) {
            ids.forEach((res_id) => (this.starred[keyOf({ res_model, res_id })] = true));
        }
    }

    get isEmpty(): boolean {
        return !Object.values(this.starred).includes(true);
    }

    has(record: RecordRef): boolean {
        return this.starred[keyOf(record)] ?? false;
    }

    idsOf(model: string): number[] {
        return Object.entries(this.starred).flatMap(([key, isStarred]) => {
            const [name, id] = key.split(",");
            return isStarred && name === model ? Number(id) : [];
        });
    }

    async load() {
        const turn = ++this.queue.turn;
        await this.queue.last;
        const outcome = await (this.orm.silent as ORM).call(MODEL, "get_favorites").then(
            (list: unknown) => ({ list: markRaw(list as Favorite[]), failure: null }),
            (error: unknown) => ({ failure: failureMessage(error) }),
        );
        if (turn === this.queue.turn) {
            Object.assign(this, outcome);
            if ("list" in outcome) {
                outcome.list.forEach((item) => (this.starred[keyOf(item)] = true));
            }
        }
    }

    async set(record: RecordRef, value: boolean, place?: Place) {
        const key = keyOf(record);
        this.starred[key] = value;
        try {
            await this.send("set_favorite", record.res_model, record.res_id, value, place);
        } catch (error) {
            this.starred[key] = !value;
            throw error;
        }
    }

    async reorder(list: Favorite[]) {
        this.list = markRaw(list);
        await this.send(
            "reorder",
            list.map(({ res_model, res_id }) => [res_model, res_id]),
        );
    }

    /** From the bus: another tab's change, or the echo of one's own, which later ones outrank. */
    hear({ value, ...record }: Partial<RecordRef> & { value?: boolean }) {
        if (!this.queue.size && value !== undefined) {
            this.starred[keyOf(record as RecordRef)] = value;
        }
        this.revision++;
    }

    private async send(method: string, ...args: unknown[]) {
        const { queue } = this;
        const call = queue.last.then(() => this.orm.call(MODEL, method, args));
        queue.last = call.catch(() => null);
        queue.size++;
        queue.turn++; // a list that is on its way is from before this change
        try {
            await call;
        } finally {
            queue.size--;
            this.revision++;
        }
    }
}
