/** A formula names a tile's own figure `a`, and the further ones by their places from `b` on. */
import type { FurtherFigure } from "@web_owlboard/tiles/form";

export const letterAt = (index: number) => String.fromCharCode("b".charCodeAt(0) + index);

/** The formulas go on meaning the same figures. One that used the removed figure says so. */
export function withoutFigure(all: FurtherFigure[], index: number): FurtherFigure[] {
    const gone = letterAt(index);
    const moved = (word: string) => {
        const letter = word.toLowerCase();
        if (letter === gone) {
            return "?";
        }
        return letter > gone ? String.fromCharCode(letter.charCodeAt(0) - 1) : letter;
    };
    return all
        .filter((_entry, at) => at !== index)
        .map((it) =>
            it.formula ? { ...it, formula: it.formula.replace(/\b[a-z]\b/gi, moved) } : it,
        );
}
