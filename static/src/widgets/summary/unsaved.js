// Generated from src/widgets/summary/unsaved.ts by build.mjs. Do not edit.
function editedLists(record) {
  const lists = Object.entries(record.data).filter(
    (entry) => entry[1] instanceof Object && "_commands" in entry[1]
  );
  for (const line of lists.flatMap(([, list]) => list.records)) {
    if (line?.dirty) {
      editedLists(line);
    }
  }
  return lists.filter(([, list]) => list._commands.length);
}
export function unsavedOf(record, lines) {
  if (record.resId && !record.dirty) {
    return void 0;
  }
  const edits = { ...record._changes, ...Object.fromEntries(editedLists(record)) };
  const changes = Object.entries(record._getChanges(edits, { withReadonly: true })).filter(
    ([name]) => record.fields[name]?.type !== "binary"
    // or each edit would upload it again
  );
  const order = record.data[lines]?.currentIds;
  return record.resId && !changes.length ? void 0 : { changes: Object.fromEntries(changes), order: order && [...order] };
}
