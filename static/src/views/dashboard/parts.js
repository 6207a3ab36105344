// Generated from src/views/dashboard/parts.ts by build.mjs. Do not edit.
export const attribute = (node, name) => node.getAttribute(name) ?? "";
