// Generated from src/core/failures.ts by build.mjs. Do not edit.
/** A fault in a tile's definition, worded for whoever can mend it. */
export declare class TileError extends Error {
}
export declare function failureMessage(error: unknown): string;
