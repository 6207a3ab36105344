// Generated from src/tours/walk/questions.ts by build.mjs. Do not edit.
import { all, textOf } from "@web_owlboard/../tests/tours/walk/walker";
export const EDITOR = ".o_owlboard_editor";
const FIELD = ".o_model_field_selector";
const CONTROLS = "input, select, textarea, ".concat(FIELD, ", .o_tag");
export function valueOf(control) {
  if (control.matches(FIELD)) {
    return all("".concat(FIELD, "_chain_part"), control).map(textOf).join(" > ");
  }
  const { type, checked, value } = control;
  return type === "checkbox" ? String(checked) : value ?? textOf(control);
}
function queryOf(element, option) {
  const subquery = element.closest(".o_owlboard_subquery");
  if (!subquery && !element.closest(".o_owlboard_query")) {
    return "";
  }
  const rank = option && subquery ? all(".o_owlboard_subquery", option).indexOf(subquery) : 0;
  return option ? "".concat(option.dataset.option, " ").concat(rank + 1) : "main";
}
function questionAt(element) {
  const holder = element.closest("[data-option]");
  const option = holder?.dataset.option ?? "";
  const query = queryOf(element, holder);
  const topic = /o_owlboard_ask_(\w+)/.exec(element.className)?.[1] ?? (query ? "name" : option);
  const label = textOf(element.querySelector("span, label, .fw-bold"));
  const controls = all(CONTROLS, element);
  const namesFields = option === "top" || element.querySelector("".concat(FIELD, ", .o_select_menu, button"));
  const isBound = !query && Boolean(namesFields);
  const values = controls.map(valueOf);
  if (topic === "filter") {
    values.unshift("".concat(all(".o_tree_editor_condition", element).length, " rules"));
  }
  const key = "".concat(query || option || "tile", ": ").concat(label);
  return { key, topic, option, query, isBound, element, controls, values };
}
export function questions() {
  const ofSplit = ["bounds", "keep", "running", "ranking"].map((it) => ".o_owlboard_ask_".concat(it));
  const blocks = ".o_owlboard_question:not(".concat(ofSplit, "), .o_owlboard_ask_filter, [data-option] > .o-checkbox");
  return all("".concat(EDITOR, " :is(").concat(blocks, ")")).map(questionAt).filter(({ controls, isBound }) => controls.length || isBound);
}
export function chosenKind() {
  return all(".o_owlboard_kind:has(:checked)")[0]?.dataset.kind ?? "";
}
export function shownTitle() {
  const [input] = all(".o_owlboard_ask_title input");
  return input?.value || input?.placeholder || "";
}
export function transcript() {
  const asked = questions().filter(({ topic }) => topic !== "title");
  const lines = asked.map(({ key, query, values }) => {
    const name = asked.find((it) => it.query === query && it.topic === "name")?.values[0];
    return "".concat(name ? key.replace(query, name) : key, " = ").concat(values.join(" | "));
  });
  return ["kind = ".concat(chosenKind()), "title = ".concat(shownTitle()), ...lines].sort();
}
export function difference(expected, shown) {
  const lost = expected.filter((line) => !shown.includes(line));
  const extra = shown.filter((line) => !expected.includes(line));
  return lost.length + extra.length > 0 && "Expected: ".concat(lost.join("; ") || "nothing more", "\nShown: ").concat(extra.join("; ") || "nothing");
}
