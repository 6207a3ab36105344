// Generated from src/boards/edit/editor/figure_letters.ts by build.mjs. Do not edit.
export const letterAt = (index) => String.fromCharCode("b".charCodeAt(0) + index);
export function withoutFigure(all, index) {
  const gone = letterAt(index);
  const moved = (word) => {
    const letter = word.toLowerCase();
    if (letter === gone) {
      return "?";
    }
    return letter > gone ? String.fromCharCode(letter.charCodeAt(0) - 1) : letter;
  };
  return all.filter((_entry, at) => at !== index).map(
    (it) => it.formula ? { ...it, formula: it.formula.replace(/\b[a-z]\b/gi, moved) } : it
  );
}
