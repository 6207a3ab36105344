// Generated from src/tiles/chart/axis_labels.ts by build.mjs. Do not edit.
export function shorten(text, length) {
  const characters = [...text];
  return characters.length > length ? "".concat(characters.slice(0, length - 1).join(""), "…") : text;
}
function sharedStart([first = "", ...others]) {
  let length = 0;
  while (length < first.length && others.every((text) => text[length] === first[length])) {
    length++;
  }
  const start = first.slice(0, length);
  return Math.max(start.lastIndexOf(" "), start.lastIndexOf("/")) + 1;
}
function withoutParents(names, length) {
  const parents = names.map((name) => name.slice(0, name.lastIndexOf("/") + 1));
  return names.map((name, index) => {
    const parent = parents[index] ?? "";
    const siblings = names.filter((_name, at) => parent && parents[at] === parent);
    const isCut = siblings.length > 1 && siblings.some((it) => it.length > length);
    return isCut ? "…".concat(name.slice(parent.length).trim()) : name;
  });
}
export function distinctLabels(names, length) {
  const labels = withoutParents(names, length);
  const cut = labels.map((label) => shorten(label, length));
  const short = labels.map((label, index) => {
    const alike = [...new Set(labels.filter((_other, at) => cut[at] === cut[index]))];
    if (alike.length < 2) {
      return cut[index];
    }
    const rest = label.slice(sharedStart(alike));
    const isApart = new Set(
      alike.map((it) => shorten(it.slice(sharedStart(alike)), length - 1))
    );
    const tail = [...rest].slice(1 - length).join("");
    return "…".concat(isApart.size === alike.length ? shorten(rest, length - 1) : tail);
  });
  return short.map((label, index) => {
    const twins = short.slice(0, index).filter((earlier) => earlier === label).length;
    return twins ? "".concat(label, " (").concat(twins + 1, ")") : label;
  });
}
export function toFit(date, length) {
  const lines = date.split(/ (?=\S+$)/);
  const isTight = (text) => text.length + 2 > length;
  return isTight(date) && !lines.some(isTight) ? lines : date;
}
