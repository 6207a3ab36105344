/** The value of `owlboard_cues`. */
export interface Cues {
    cue: string | false;
    color: string | false;
    label: string | false;
    is_done: boolean;
    is_lost: boolean;
    deadline_days_left: number | null;
    activities_count: number;
    overdue_activities_count: number;
    unread_count: number;
    awaits_reply: boolean;
    subtask_count: number;
    subtask_done_count: number;
    counters: { label: string; icon?: string; count: number }[];
}

export interface LegendEntry {
    cue: string;
    color: string;
    label: string;
    count: number;
}

/** The answer of `owlboard.cues.read_view`. */
export interface ViewCues {
    legend: LegendEntry[];
    cards: Record<number, Cues>;
    problems: string[];
    sources: string[];
}

/** As much of a view's record as cues need. */
export interface Card {
    id: string;
    resId: number | false;
    data: { owlboard_cues?: Cues | false };
    model: object;
}

export interface KanbanModel {
    isReady: boolean;
    useSampleModel: boolean;
    root: { id: string; resModel: string; domain: unknown[]; context: object; records: Card[] };
}

/** What a kanban's cards and legend share. */
export interface CueState {
    legend: LegendEntry[] | null;
    problems: string[];
    hasFailed: boolean;
    /** By card: cues fetched since it was loaded. They lapse once it has others than `replaces`. */
    newer: Record<string, { replaces: Cues | false; cues: Cues | false }>;
}

export interface CueEnv {
    owlboardCues?: { state: CueState; model: KanbanModel };
}
