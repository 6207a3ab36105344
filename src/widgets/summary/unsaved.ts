import type { ViewRecord } from "../record_hook";

/** The value of a to-many field. `records` holds only the page that is shown. */
interface Lines {
    currentIds: (number | string)[];
    records: (ViewRecord | undefined)[];
    _commands: unknown[];
}

export interface Unsaved {
    /** As the form would save them. */
    changes: object;
    /** The ids of the lines, on all pages. */
    order?: Lines["currentIds"];
}

/**
 * The record's to-many fields that have edits. Odoo keeps changes where Owl does not watch them,
 * so this reads every value that they come from, and the caller then renders after any edit.
 */
function editedLists(record: ViewRecord): [string, Lines][] {
    const lists = Object.entries(record.data).filter(
        (entry): entry is [string, Lines] => entry[1] instanceof Object && "_commands" in entry[1],
    );
    for (const line of lists.flatMap(([, list]) => list.records)) {
        if (line?.dirty) {
            editedLists(line);
        }
    }
    return lists.filter(([, list]) => list._commands.length);
}

/** What the server does not know of the record yet, if anything. */
export function unsavedOf(record: ViewRecord, lines: string): Unsaved | undefined {
    if (record.resId && !record.dirty) {
        return undefined;
    }
    // Odoo counts a list among the record's changes only after the onchange, and tells nobody.
    const edits = { ...record._changes, ...Object.fromEntries(editedLists(record)) };
    // Not getChanges(), which would commit the input that the user is typing in.
    const changes = Object.entries(record._getChanges(edits, { withReadonly: true })).filter(
        ([name]) => record.fields[name]?.type !== "binary", // or each edit would upload it again
    );
    const order = (record.data[lines] as Lines | undefined)?.currentIds;
    return record.resId && !changes.length
        ? undefined
        : { changes: Object.fromEntries(changes), order: order && [...order] };
}
