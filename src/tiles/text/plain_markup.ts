/** The little formatting that a text tile knows. It gives pieces of text, never HTML. */

export interface Piece {
    text: string;
    isBold: boolean;
    isLink: boolean;
}

export interface Line {
    role: "heading" | "item" | "text";
    pieces: Piece[];
}

const MARKER = /^(#+|[-*]) +/;
const SPECIAL = /(\*\*[^*]+\*\*|https?:\/\/[^\s<>]*[^\s<>.,;:!?)])/;

function piecesOf(text: string): Piece[] {
    // Splitting on a group puts the matches at the odd places.
    return text.split(SPECIAL).map((piece, index) => {
        const isBold = index % 2 === 1 && piece.startsWith("**");
        const isLink = index % 2 === 1 && !isBold;
        return { text: isBold ? piece.slice(2, -2) : piece, isBold, isLink };
    });
}

export function linesOf(text: string): Line[] {
    return text.split("\n").map((line) => {
        const marker = MARKER.exec(line)?.[0] ?? "";
        const role = marker.startsWith("#") ? "heading" : marker ? "item" : "text";
        return { role, pieces: piecesOf(line.slice(marker.length)) };
    });
}
