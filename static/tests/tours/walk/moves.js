// Generated from src/tours/walk/moves.ts by build.mjs. Do not edit.
import { questions, valueOf } from "@web_owlboard/../tests/tours/walk/questions";
import { all, textOf } from "@web_owlboard/../tests/tours/walk/walker";
const POPOVER = ".o_model_field_selector_popover";
async function chooseFrom(walker, items) {
  const item = walker.dice.pick(items);
  const label = textOf(item);
  await walker.hands.click(item);
  return label;
}
async function chooseModel(walker, input) {
  const { dice, hands } = walker;
  const pills = all("[data-model]", input.closest(".o_owlboard_query") ?? input);
  if (pills.length && !dice.oneIn(4)) {
    return chooseFrom(walker, pills);
  }
  const before = input.value;
  const search = dice.pick(["sale.order", "crm.", "project.", "account.", "res.", "mail."]);
  await hands.edit(search, input);
  await new Promise((resolve) => setTimeout(resolve, 300));
  await walker.pause();
  const items = all(".o-autocomplete--dropdown-item a").filter(
    (it) => textOf(it) !== before && !textOf(it).endsWith(")")
  );
  return chooseFrom(walker, items.slice(0, 8));
}
async function chooseField(walker, selector) {
  const { dice, hands } = walker;
  await hands.click(selector);
  await walker.find(POPOVER);
  while (all("".concat(POPOVER, "_prev_page")).length) {
    await walker.click("".concat(POPOVER, "_prev_page"));
    await walker.pause();
  }
  const path = [];
  const arrows = all("".concat(POPOVER, "_item_relation[aria-label^=Relation]"));
  if (arrows.length && dice.oneIn(4)) {
    const arrow = dice.pick(arrows);
    await hands.click(arrow);
    await (dice.oneIn(3) ? walker.pause() : walker.gone("".concat(POPOVER, ":not(:has(").concat(POPOVER, "_prev_page))")));
    if (!selector.isConnected) {
      return null;
    }
    path.push(...all("".concat(POPOVER, "_prev_page + *")).map(textOf));
  }
  const fields = all("".concat(POPOVER, "_item:not(:has([aria-label^=Show])) ").concat(POPOVER, "_item_name"));
  path.push(await chooseFrom(walker, fields));
  await walker.gone(POPOVER);
  return path.join(" > ");
}
async function type(walker, { topic }, input) {
  const { dice, hands } = walker;
  const names = questions().flatMap((it) => it.topic === "name" ? it.values : []);
  const known = { formula: names, calculation: ["a"] }[topic] ?? [];
  const words = known.length ? "".concat(dice.pick(known), " * 2") : dice.word();
  const isNumber = input.type === "number" || topic === "filter";
  const text = isNumber ? String(1 + dice.below(99)) : words;
  await hands.edit(text, input);
  if (topic === "name") {
    await walker.settle();
  }
  await hands.press("Tab");
  return topic === "filter" && input.matches("[placeholder]") ? null : text;
}
function movesOfControl(walker, question, control) {
  const { dice, hands } = walker;
  const input = control;
  if (question.topic === "model") {
    return [() => chooseModel(walker, input)];
  }
  if (control.matches(".o_model_field_selector")) {
    return [() => chooseField(walker, control)];
  }
  if (control.matches(".o_select_menu_toggler")) {
    return [
      async () => {
        await hands.click(control);
        const label = await chooseFrom(walker, await walker.find(".o_select_menu_item"));
        await walker.gone(".o_select_menu_menu");
        return label;
      }
    ];
  }
  if (control.matches("select")) {
    const others = all("option:not(:checked, [hidden])", control);
    const select = async () => {
      const { value } = dice.pick(others);
      await hands.select(value, control);
      return value;
    };
    return others.length ? [select] : [];
  }
  if (input.type === "checkbox") {
    return [() => hands.click(control).then(() => valueOf(control))];
  }
  const isFree = control.matches("input, textarea") && !control.matches(PICKERS);
  return isFree ? [() => type(walker, question, input)] : [];
}
const PICKERS = ".o_datetime_input, .o-autocomplete--input";
export function movesOf(walker, question) {
  const { element, controls, topic, values } = question;
  const press = (button, outcome) => async () => {
    await walker.hands.click(button);
    return outcome;
  };
  const oneMore = "".concat(parseInt(values[0] ?? "") + 1, " rules");
  const adders = topic === "name" ? all(".o_owlboard_add_figure") : [];
  return [
    ...controls.flatMap((control) => movesOfControl(walker, question, control)),
    ...all("a[role=button]", element).map((link) => press(link, oneMore)),
    ...[...all("button, .fa-times", element), ...adders].map((button) => press(button, null))
  ];
}
