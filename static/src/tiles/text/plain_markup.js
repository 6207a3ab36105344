// Generated from src/tiles/text/plain_markup.ts by build.mjs. Do not edit.
const MARKER = /^(#+|[-*]) +/;
const SPECIAL = /(\*\*[^*]+\*\*|https?:\/\/[^\s<>]*[^\s<>.,;:!?)])/;
function piecesOf(text) {
  return text.split(SPECIAL).map((piece, index) => {
    const isBold = index % 2 === 1 && piece.startsWith("**");
    const isLink = index % 2 === 1 && !isBold;
    return { text: isBold ? piece.slice(2, -2) : piece, isBold, isLink };
  });
}
export function linesOf(text) {
  return text.split("\n").map((line) => {
    const marker = MARKER.exec(line)?.[0] ?? "";
    const role = marker.startsWith("#") ? "heading" : marker ? "item" : "text";
    return { role, pieces: piecesOf(line.slice(marker.length)) };
  });
}
