import { markRaw, toRaw, useEffect, useState } from "@odoo/owl";
import { failureMessage } from "@web_owlboard/core/failures";

/** As much of a view's record as the widgets need. */
export interface ViewRecord {
    resModel: string;
    resId: number | false;
    dirty: boolean;
    data: Record<string, unknown>;
    fields: Record<
        string,
        { type: string; string?: string; relation?: string; currency_field?: string }
    >;
    model: { useSampleModel?: boolean };
    update(changes: object, options?: { save: boolean }): Promise<void>;
    _changes: object;
    _getChanges(changes: object, options: { withReadonly: boolean }): object;
}

export interface Fetched<Answer> {
    answer: Answer | null;
    failure: string;
}

/**
 * Fetches once the record is on screen, and again when it is reloaded or `signature` changes.
 * `fetch` gives null where there is nothing to ask.
 */
export function useFetched<Answer extends object>(
    getRecord: () => ViewRecord,
    fetch: () => Promise<Answer> | null,
    signature: () => unknown = () => null,
): Fetched<Answer> {
    const state = useState<Fetched<Answer>>({ answer: null, failure: "" });
    let shownId: unknown;
    useEffect(
        () => {
            const { resId, model } = getRecord();
            const pending = model.useSampleModel ? null : fetch();
            let isCurrent = true;
            if (!pending || resId !== shownId) {
                // Another record's figure must not stand in, as after a move of the pager.
                Object.assign(state, { answer: null, failure: "" });
            }
            shownId = resId;
            void pending
                ?.then(
                    (answer) => ({ answer: markRaw(answer), failure: "" }),
                    (error: unknown) => ({ answer: null, failure: failureMessage(error) }),
                )
                .then((outcome) => isCurrent && Object.assign(state, outcome));
            return () => void (isCurrent = false);
        },
        () => [toRaw(getRecord().data), getRecord().resId, signature()],
    );
    return state;
}

/** Gathers what the rows of a page ask for as they are mounted, for one answer to them all. */
export class PageBatch<Question, Answer> {
    private readonly send: (questions: Question[]) => Promise<Answer>;
    private open?: { questions: Question[]; answer: Promise<Answer> };

    constructor(send: (questions: Question[]) => Promise<Answer>) {
        this.send = send;
    }

    ask(question: Question): Promise<Answer> {
        const questions = this.open?.questions ?? [];
        this.open ??= {
            questions,
            answer: Promise.resolve().then(() => {
                this.open = undefined;
                return this.send(questions);
            }),
        };
        questions.push(question);
        return this.open.answer;
    }
}
