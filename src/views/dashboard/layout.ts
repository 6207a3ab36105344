/**
 * Which parts share a cell. A figure in a cell of its own would be as tall as the chart beside
 * it, so figures that follow each other are gathered into a group, as are words into a paragraph.
 */
import { isInline, takesWholeRow } from "./markup";
import type { Group, Part } from "./parts";

const FIGURES_IN_A_ROW = 6;
/** As a span: however many columns there is room for. */
export const WHOLE_ROW = 0;

const isFigure = (part: Part) => part.tag === "statistic";
const isBlank = (part: Part) => part.tag === "text" && !part.text.trim();
const spanOf = (parts: Part[]) => parts.reduce((sum, { span }) => sum + span, 0);

function isLarge(part: Part): boolean {
    const holdsLarge = part.tag === "markup" && part.children.some(isLarge);
    return holdsLarge || ["group", "tile", "view"].includes(part.tag);
}

function gathered(parts: Part[], belongs: (part: Part) => boolean, join: (run: Part[]) => Part[]) {
    const runs: Part[][] = [];
    for (const part of parts) {
        const run = runs.at(-1);
        if (run?.[0] && belongs(run[0]) && (belongs(part) || isBlank(part))) {
            run.push(part);
        } else {
            runs.push([part]);
        }
    }
    return runs.flatMap((run) => (run.some(belongs) ? join(run) : run));
}

function withParagraphs(parts: Part[]): Part[] {
    return gathered(parts, isInline, (children) =>
        children.every(isBlank)
            ? []
            : [{ tag: "markup", name: "div", attributes: {}, children, span: 1 }],
    );
}

/** Those of a group, within its columns. */
function fitted(parts: Part[], columns: number): Part[] {
    return parts.map((part) => {
        const isWide = takesWholeRow(part) || (part.span > 1 && part.span >= columns);
        return isWide ? { ...part, span: WHOLE_ROW } : part;
    });
}

function figures(run: Part[], columns = FIGURES_IN_A_ROW, span = 1): Part[] {
    const children = fitted(run.filter(isFigure), columns);
    return [{ tag: "group", label: "", columns, isCompact: true, children, span }];
}

/** Within markup, which lays its own words out. */
export const inMarkup = (parts: Part[]) => gathered(parts, isFigure, figures);

export const onPage = (parts: Part[]) => inMarkup(withParagraphs(parts));

/** Without `col`, groups go in pairs as in a form, and figures as they fit. */
export function groupOf(label: string, col: number, given: Part[]): Group {
    const parts = withParagraphs(given);
    const isCompact = !parts.some(isLarge);
    let columns = col || (isCompact && parts.some(isFigure) ? FIGURES_IN_A_ROW : 2);
    const join = (run: Part[]) => {
        if (col && spanOf(run) >= col) {
            return figures(run, col, WHOLE_ROW);
        }
        // Their columns become one.
        columns = col ? Math.min(columns, col - spanOf(run) + 1) : columns;
        return figures(run);
    };
    const cells = isCompact ? parts : gathered(parts, isFigure, join);
    return { tag: "group", label, columns, isCompact, children: fitted(cells, columns) };
}
