// Generated from src/cues/card_arch.ts by build.mjs. Do not edit.
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { createElement } from "@web/core/utils/xml";
const NAME = "owlboard_cues";
const FOOTER = ":is(:scope, :scope > main) > footer:not([invisible], [t-else], [t-elif], [class*=position-], [t-if]:not([t-if*=selection_mode]))";
export function addToCard({ templateDocs: { card }, widgetNodes }, component) {
  if (!widgetNodes[NAME]) {
    widgetNodes[NAME] = { name: NAME, widget: { component }, attrs: {} };
    const place = card.querySelector(FOOTER) ?? card.querySelector(":scope > main") ?? card;
    place.append(createElement("widget", { name: NAME, widget_id: NAME, class: "d-contents" }));
  }
}
export function cardSays(card, record, cues, chip) {
  const selector = {
    ending: '[name=web_ribbon], [name="'.concat(cues.ending_field, '"], .badge[invisible*="').concat(cues.ending_field, '"]'),
    deadline: '[name="'.concat(cues.deadline_field, '"][widget*=remaining_days]'),
    activities: "[widget*=kanban_activity]",
    subtasks: "[name*=subtask_count]"
  }[chip];
  return [...selector ? card.querySelectorAll(selector) : []].some(
    (node) => !evaluateBooleanExpr(
      node.getAttribute("invisible") ?? "",
      record.evalContextWithVirtualIds
    )
  );
}
