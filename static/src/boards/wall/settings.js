// Generated from src/boards/wall/settings.ts by build.mjs. Do not edit.
import { clamp } from "@web/core/utils/numbers";
import { url } from "@web/core/utils/urls";
import { WALL_PATH } from "@web_owlboard/loader/wall_action";
export const SECONDS = { least: 5, usual: 30, most: 3600 };
export function toSettings({ boards, seconds }) {
  const ids = String(boards ?? "").match(/\b[1-9]\d{0,8}\b/g) ?? [];
  return {
    boardIds: [...new Set(ids.map(Number))],
    seconds: clamp(Math.round(Number(seconds)) || SECONDS.usual, SECONDS.least, SECONDS.most)
  };
}
export function toParams({ boardIds, seconds }) {
  return { ...boardIds.length > 0 && { boards: boardIds.join(",") }, seconds };
}
export function wallAddress(settings) {
  const query = Object.entries(toParams(settings)).map((entry) => entry.join("="));
  return url("/odoo/".concat(WALL_PATH, "?").concat(query.join("&")));
}
