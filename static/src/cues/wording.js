// Generated from src/cues/wording.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
const ICONS = {
  done: "fa-check",
  lost: "fa-ban",
  overdue: "fa-exclamation-circle",
  due_soon: "fa-hourglass-half",
  messages: "fa-comment",
  late_activity: "fa-clock-o"
};
export const FAMILY = "owlboard_cue:";
export const iconOf = (cue) => ICONS[cue] ?? "fa-bookmark";
function deadlineText(days) {
  if (days < 0) {
    return days === -1 ? _t("1 day late") : _t("%s days late", -days);
  }
  return [_t("Due today"), _t("1 day left")][days] ?? _t("%s days left", days);
}
function activitiesChip(cues) {
  const all = cues.activities_count;
  const late = cues.is_closed ? 0 : cues.overdue_activities_count;
  const planned = all === 1 ? _t("1 activity") : _t("%s activities", all);
  return {
    name: "activities",
    icon: "fa-clock-o",
    text: late ? _t("%(all)s (%(late)s late)", { all, late }) : String(all),
    description: late ? _t("%(planned)s, %(late)s overdue", { planned, late }) : planned,
    color: late > 0 && cues.cue !== "late_activity" && "pink"
  };
}
export function chipsOf(cues) {
  const { cue, color, label, deadline_days_left: days, unread_count: unread } = cues;
  const { subtask_count: total, subtask_done_count: done } = cues;
  const isDue = cue === "overdue" || cue === "due_soon";
  const isOpen = !cues.is_done && !cues.is_lost;
  const chip = (name, icon, text, description = text, tint) => ({ name, icon, text, description, color: tint });
  const waiting = cue === "messages" && color;
  const chips = [
    cue && !isDue && !waiting && chip(isOpen ? "cue" : "ending", iconOf(cue), label || "", void 0, color),
    isOpen && !cues.is_closed && typeof days === "number" && chip(
      "deadline",
      isDue ? iconOf(cue) : "fa-calendar-o",
      deadlineText(days),
      void 0,
      isDue && color
    ),
    isOpen && cues.awaits_reply && chip(
      "reply",
      "fa-reply",
      _t("To answer"),
      _t("An outside message awaits a reply"),
      waiting
    ),
    unread > 0 && chip(
      "unread",
      "fa-comment",
      String(unread),
      unread === 1 ? _t("1 unread message") : _t("%s unread messages", unread),
      waiting
    ),
    cues.activities_count > 0 && activitiesChip(cues),
    total > 0 && chip(
      "subtasks",
      "fa-sitemap",
      "".concat(done, "/").concat(total),
      _t("%(done)s of %(total)s subtasks finished", { done, total })
    ),
    ...(cues.counters ?? []).map(
      ({ label: name, icon = "fa-list-ul", count }) => count !== 0 && chip("counter", icon, String(count), "".concat(name, ": ").concat(count))
    )
  ];
  return chips.filter((item) => typeof item === "object");
}
export function tooltipOf(cues, chips) {
  const lines = [cues.label, ...chips.map(({ description }) => description)];
  return [...new Set(lines.filter(Boolean).map(String))].join(" · ");
}
