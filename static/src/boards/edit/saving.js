// Generated from src/boards/edit/saving.ts by build.mjs. Do not edit.
import { changesBetween, toDraft } from "@web_owlboard/boards/edit/draft";
import { merge } from "@web_owlboard/boards/edit/merge";
export async function saveBoard(orm, stored, draft, ask) {
  const args = [stored?.id ?? false, ...changesBetween(stored?.base ?? null, draft)];
  const answer = await orm.call("owlboard.board", "save_edits", args);
  if (answer.saved) {
    return answer.id;
  }
  if (!stored || !answer.current) {
    return await ask.recreate() ? saveBoard(orm, null, draft, ask) : null;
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
