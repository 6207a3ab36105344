import { _t } from "@web/core/l10n/translation";
import type { Cues } from "./types";

const ICONS: Record<string, string> = {
    done: "fa-check",
    lost: "fa-ban",
    overdue: "fa-exclamation-circle",
    due_soon: "fa-hourglass-half",
    messages: "fa-comment",
};

/** How the names of the legend's facets begin. */
export const FAMILY = "owlboard_cue:";

export const iconOf = (cue: string): string => ICONS[cue] ?? "fa-bookmark";

/** One item of a card's row. */
export interface Chip {
    name: string;
    icon: string;
    text: string;
    /** The same in full words. */
    description: string;
    color?: string | false;
}

function deadlineText(days: number): string {
    if (days < 0) {
        return days === -1 ? _t("1 day late") : _t("%s days late", -days);
    }
    return [_t("Due today"), _t("1 day left")][days] ?? _t("%s days left", days);
}

function activitiesChip({ activities_count: all, overdue_activities_count: late }: Cues): Chip {
    const planned = all === 1 ? _t("1 activity") : _t("%s activities", all);
    return {
        name: "activities",
        icon: "fa-clock-o",
        text: late ? _t("%(all)s (%(late)s late)", { all, late }) : String(all),
        description: late ? _t("%(planned)s, %(late)s overdue", { planned, late }) : planned,
        color: late > 0 && "red",
    };
}

/** The cue comes first, in words; then the counters that are not zero. */
export function chipsOf(cues: Cues): Chip[] {
    const { cue, color, label, deadline_days_left: days, unread_count: unread } = cues;
    const { subtask_count: total, subtask_done_count: done } = cues;
    const isDue = cue === "overdue" || cue === "due_soon";
    const isOpen = !cues.is_done && !cues.is_lost;
    const chip = (
        name: string,
        icon: string,
        text: string,
        description = text,
        tint?: string | false,
    ) => ({ name, icon, text, description, color: tint }) satisfies Chip;
    const waiting = cue === "messages" && color;
    const chips = [
        cue && !isDue && !waiting && chip("cue", iconOf(cue), label || "", undefined, color),
        isOpen &&
            typeof days === "number" &&
            chip(
                "deadline",
                isDue ? iconOf(cue) : "fa-calendar-o",
                deadlineText(days),
                undefined,
                isDue && color,
            ),
        isOpen &&
            cues.awaits_reply &&
            chip(
                "reply",
                "fa-reply",
                _t("To answer"),
                _t("An outside message awaits a reply"),
                waiting,
            ),
        unread > 0 &&
            chip(
                "unread",
                "fa-comment",
                String(unread),
                unread === 1 ? _t("1 unread message") : _t("%s unread messages", unread),
                waiting,
            ),
        cues.activities_count > 0 && activitiesChip(cues),
        total > 0 &&
            chip(
                "subtasks",
                "fa-sitemap",
                `${done}/${total}`,
                _t("%(done)s of %(total)s subtasks finished", { done, total }),
            ),
        ...(cues.counters ?? []).map(
            ({ label: name, icon = "fa-list-ul", count }) =>
                count !== 0 && chip("counter", icon, String(count), `${name}: ${count}`),
        ),
    ];
    return chips.filter((item) => typeof item === "object");
}

export function tooltipOf(cues: Cues, chips: Chip[]): string {
    const lines = [cues.label, ...chips.map(({ description }) => description)];
    return [...new Set(lines.filter(Boolean).map(String))].join(" · ");
}
