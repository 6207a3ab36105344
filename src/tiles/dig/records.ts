import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { recordsOf } from "@web_owlboard/core/drill_down_hook";
import type { Records } from "@web_owlboard/core/drill_down_hook";
import type { Asked, Domain, Figure } from "@web_owlboard/core/types";
import { filterNotes, periodNote } from "../explore/scope_notes";
import type { Scope, Tile } from "../registry";

/** Something in a tile that was clicked. */
export interface Click {
    asked: Asked;
    figure: Figure;
    domain: Domain;
    label?: string;
}

/** Its records, with the words that say which they are. */
export function recordsAt({ name, options }: Tile, { filters }: Scope, click: Click): Records {
    const { asked, figure, domain, label } = click;
    const title = label ? _t("%(tile)s: %(group)s", { tile: name, group: label }) : name;
    const isPast = [figure, ...figure.rows]
        .map((it) => it.previous_domain)
        .concat([figure.others_previous_domain])
        .some((past) => deepEqual(domain, past));
    const notes = [
        ...(isPast ? [] : [periodNote(figure, filters)]),
        ...filterNotes(figure, filters),
    ];
    return {
        listView: options.list_view,
        ...recordsOf(title, asked.query, figure, domain),
        notes: figure.asked && notes,
    };
}
