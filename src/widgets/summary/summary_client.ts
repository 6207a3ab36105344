import type { ORM } from "@web/core/orm_service";
import type { Options } from "../declarations";
import { PageBatch } from "../record_hook";
import type { Unsaved } from "./unsaved";

const MOST_RECORDS = 2000;

export interface Quantity {
    value: number;
    unit: string;
}

export interface Amount {
    value: number;
    currency_id: number | false;
}

export interface Summary {
    count: number;
    quantities: Quantity[];
    amount_label: string | null;
    amounts: Amount[];
    lines: { label: string; quantity: Quantity | null; amount: Amount | null }[];
    fields: { label: string; type: string; value: unknown; currency_id: number | false }[];
}

interface Question {
    orm: ORM;
    model: string;
    options: Options;
    /** 0 for a new record. */
    id: number;
    unsaved?: Unsaved;
}

type Answer = { summaries: Record<number, Summary> } | { error: string };

const batch = new PageBatch(async (questions: Question[]) => {
    const groups = new Map<string, Question[]>();
    questions.forEach((question, index) => {
        const { model, options, unsaved } = question;
        const key = JSON.stringify([
            model,
            options,
            unsaved ? index : null,
            Math.floor(index / MOST_RECORDS),
        ]);
        groups.set(key, [...(groups.get(key) ?? []), question]);
    });
    const asked = [...groups.values()];
    const requests = asked.map((group) => {
        const { model, options, unsaved } = group[0] as Question;
        return { model, options, ...unsaved, ids: group.map(({ id }) => id) };
    });
    const orm = questions[0]?.orm.silent as ORM;
    const answers = (await orm.call("owlboard.summary", "summarize", [requests])) as Answer[];
    return new Map(
        asked.flatMap((group, index) => group.map((question) => [question, answers[index]])),
    );
});

export async function fetchSummary(question: Question): Promise<Summary | { error?: string }> {
    const answer = (await batch.ask(question)).get(question);
    return answer && "summaries" in answer ? (answer.summaries[question.id] ?? {}) : (answer ?? {});
}
