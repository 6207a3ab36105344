/** What cues read from a kanban's card template, and the one node that they add to it. */
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { createElement } from "@web/core/utils/xml";
import type { Card, Cues } from "./types";

export interface ArchInfo {
    templateDocs: { card: Element };
    widgetNodes: Record<string, object>;
}

const NAME = "owlboard_cues";
// One that every card has, in its flow. Only dialogs, which have no cues, are in selection mode.
const FOOTER =
    ":is(:scope, :scope > main) > footer:not([invisible], [t-else], [t-elif], [class*=position-], [t-if]:not([t-if*=selection_mode]))";

/** A footer has room to spare, so cues there do not make the card taller. */
export function addToCard({ templateDocs: { card }, widgetNodes }: ArchInfo, component: unknown) {
    if (!widgetNodes[NAME]) {
        widgetNodes[NAME] = { name: NAME, widget: { component }, attrs: {} };
        const place = card.querySelector(FOOTER) ?? card.querySelector(":scope > main") ?? card;
        place.append(createElement("widget", { name: NAME, widget_id: NAME, class: "d-contents" }));
    }
}

/** Whether this record's card says by itself what the chip of that name would. */
export function cardSays(card: Element, record: Card, cues: Cues, chip: string): boolean {
    const selector = {
        ending: `[name=web_ribbon], [name="${cues.ending_field}"], .badge[invisible*="${cues.ending_field}"]`,
        deadline: `[name="${cues.deadline_field}"][widget*=remaining_days]`,
        activities: "[widget*=kanban_activity]",
        subtasks: "[name*=subtask_count]",
    }[chip];
    return [...(selector ? card.querySelectorAll(selector) : [])].some(
        (node) =>
            !evaluateBooleanExpr(
                node.getAttribute("invisible") ?? "",
                record.evalContextWithVirtualIds,
            ),
    );
}
