// Generated from src/views/dashboard/layout.ts by build.mjs. Do not edit.
import { isInline, takesWholeRow } from "@web_owlboard/views/dashboard/markup";
const FIGURES_IN_A_ROW = 6;
export const WHOLE_ROW = 0;
const isFigure = (part) => part.tag === "statistic";
const isBlank = (part) => part.tag === "text" && !part.text.trim();
const spanOf = (parts) => parts.reduce((sum, { span }) => sum + span, 0);
function isLarge(part) {
  const holdsLarge = part.tag === "markup" && part.children.some(isLarge);
  return holdsLarge || ["group", "tile", "view"].includes(part.tag);
}
function gathered(parts, belongs, join) {
  const runs = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run?.[0] && belongs(run[0]) && (belongs(part) || isBlank(part))) {
      run.push(part);
    } else {
      runs.push([part]);
    }
  }
  return runs.flatMap((run) => run.some(belongs) ? join(run) : run);
}
function withParagraphs(parts) {
  return gathered(
    parts,
    isInline,
    (children) => children.every(isBlank) ? [] : [{ tag: "markup", name: "div", attributes: {}, children, span: 1 }]
  );
}
function fitted(parts, columns) {
  return parts.map((part) => {
    const isWide = takesWholeRow(part) || part.span > 1 && part.span >= columns;
    return isWide ? { ...part, span: WHOLE_ROW } : part;
  });
}
function figures(run, columns = FIGURES_IN_A_ROW, span = 1) {
  const children = fitted(run.filter(isFigure), columns);
  return [{ tag: "group", label: "", columns, isCompact: true, children, span }];
}
export const inMarkup = (parts) => gathered(parts, isFigure, figures);
export const onPage = (parts) => inMarkup(withParagraphs(parts));
export function groupOf(label, col, given) {
  const parts = withParagraphs(given);
  const isCompact = !parts.some(isLarge);
  let columns = col || (isCompact && parts.some(isFigure) ? FIGURES_IN_A_ROW : 2);
  const join = (run) => {
    if (col && spanOf(run) >= col) {
      return figures(run, col, WHOLE_ROW);
    }
    columns = col ? Math.min(columns, col - spanOf(run) + 1) : columns;
    return figures(run);
  };
  const cells = isCompact ? parts : gathered(parts, isFigure, join);
  return { tag: "group", label, columns, isCompact, children: fitted(cells, columns) };
}
