// Generated from src/tiles/table_types.ts by build.mjs. Do not edit.
export const heightForLines = (lines = 10) => Math.ceil((Math.min(lines, 15) + 5) * 0.47);
export const widthForColumns = (columns) => columns > 6 ? 12 : columns > 4 ? 8 : 6;
