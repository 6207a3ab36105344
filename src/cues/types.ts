export interface Chip {
    name: string;
    icon: string;
    text: string;
    color: string | false;
}

/** As much of `owlboard_cues` as the client reads. */
export interface Cues {
    color: string | false;
    chips: Chip[];
    tooltip: string;
    /** The field that alone makes the record done or lost. */
    ending_field: string | false;
    deadline_field: string | false;
    awaited_message_id: number | false;
}

export interface LegendEntry {
    cue: string;
    color: string;
    label: string;
    icon: string;
    count: number;
    search_value: string;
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
    resModel: string;
    resId: number | false;
    data: { owlboard_cues?: Cues | false };
    evalContextWithVirtualIds: object;
    model: { useSampleModel: boolean };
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
    /** `card` is the template of the cards. */
    owlboardCues?: { state: CueState; card: Element };
}
