import type { ORM } from "@web/core/orm_service";
import { changesBetween, toDraft } from "./draft";
import type { Draft, StoredBoard } from "./draft";
import { merge } from "./merge";
import type { Conflict, Side } from "./merge";

type Answer = { saved: true; id: number } | { saved: false; current: StoredBoard | null };

export interface Questions {
    /** Gives nothing if the user would rather go on editing. */
    choose(conflicts: Conflict[], mine: Draft, theirs: Draft): Promise<Record<string, Side> | null>;
    /** Whether to save a board that has been deleted as a new one. */
    recreate(): Promise<boolean>;
}

/** Gives the board's id, or null if nothing was saved. The drafts are left as they are. */
export async function saveBoard(
    orm: ORM,
    stored: { id: number; base: Draft } | null,
    draft: Draft,
    ask: Questions,
): Promise<number | null> {
    const args = [stored?.id ?? false, ...changesBetween(stored?.base ?? null, draft)];
    const answer = (await orm.call("owlboard.board", "save_edits", args)) as Answer;
    if (answer.saved) {
        return answer.id;
    }
    if (!stored || !answer.current) {
        return (await ask.recreate()) ? saveBoard(orm, null, draft, ask) : null;
    }
    const theirs = toDraft(answer.current);
    const { conflicts } = merge(stored.base, draft, theirs);
    const choices = conflicts.length ? await ask.choose(conflicts, draft, theirs) : {};
    if (!choices) {
        return null;
    }
    const merged = merge(stored.base, draft, theirs, choices).draft;
    return saveBoard(orm, { id: stored.id, base: theirs }, merged, ask);
}
