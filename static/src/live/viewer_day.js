// Generated from src/live/viewer_day.ts by build.mjs. Do not edit.
import { user } from "@web/core/user";
function viewerNow() {
  const now = luxon.DateTime.now().setZone(user.tz || "default");
  return now.isValid ? now : luxon.DateTime.now();
}
export function viewerDay() {
  return viewerNow().toISODate() ?? "";
}
export function millisecondsToMidnight() {
  const now = viewerNow();
  return now.endOf("day").toMillis() + 1 - now.toMillis();
}
