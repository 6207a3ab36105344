/** What the editor owes its user: each answer stays, until a later one makes it meaningless. */
import { chosenKind, questions } from "./questions";
import type { Question } from "./questions";

/** The answers that mean the same for any records. */
const OUTLAST_RECORDS = ["name", "period", "limit"];

interface Expectation {
    question: Question;
    /** A value that was just given. Without it, all the question's values are expected. */
    part?: string;
    /** The editor's own suggestions may change with the kind. */
    isGiven: boolean;
}

export class Expectations {
    private kind = chosenKind();
    private readonly expected = new Map<string, Expectation>();
    /** Since the screen was last at rest: the queries that were edited, and given other records. */
    private readonly edited = new Set<string>();
    private readonly replaced = new Set<string>();

    constructor() {
        this.rest(true);
    }

    private forget(test: (question: Question, isGiven: boolean) => boolean) {
        for (const [key, { question, isGiven }] of this.expected) {
            if (test(question, isGiven)) {
                this.expected.delete(key);
            }
        }
    }

    /** A query that is edited gives up the parts that its kind does not show. */
    private forgetHidden(query: string) {
        const shown = questions().map(({ key }) => key);
        this.forget((it) => it.query === query && !shown.includes(it.key));
    }

    choseKind(kind: string) {
        this.kind = kind;
        const isDateFigure = ({ topic, controls }: Question) =>
            topic === "measure" && controls.some((it) => it.textContent?.includes("Earliest"));
        this.forget((it, isGiven) => !isGiven || (it.query === "main" && isDateFigure(it)));
        this.forget(({ topic, values }) => topic === "grouping" && (!values[0] || kind === "map"));
    }

    /** `value` is null if a part was added or removed. */
    answered(question: Question, value: string | null, before: Question[]) {
        const { key, topic, option, query } = question;
        const needsRecords = (it: Question, of: string) =>
            it.query === of ? !OUTLAST_RECORDS.includes(it.topic) : of === "main" && it.isBound;
        // It may have been given on the former records' form, which the screen had yet to replace.
        const isStale = [...this.replaced].some((of) => needsRecords(question, of));
        const siblings = before.filter((it) => it.query === query && it.topic === topic);
        const paths = siblings.map((it) => (it.key === key ? value : it.values[0]));
        const isTwice = [paths, siblings.map(({ values }) => values[0])].some(
            (list) => new Set(list).size < list.length,
        );
        const regroups = topic === "grouping" && (value === null || isTwice);
        this.expected.delete(key);
        if (query) {
            this.edited.add(query);
            this.forget((it) => it.query === query && !before.some(({ key }) => key === it.key));
        }
        if (topic === "model") {
            this.forget((it) => needsRecords(it, query));
            // The records in between may have had no date.
            this.forget((it) => it.topic === "period" && this.replaced.has(it.query));
            this.replaced.add(query);
        } else if (topic === "date") {
            this.forget((it) => it.query === query && it.topic === "period" && !value);
            this.forget((it) => it.topic === "grouping" && it.values.length > 1);
            this.forget((it) => it.topic === "grouping" && it.part !== undefined);
        } else if (regroups) {
            this.forget((it) => it.topic === "grouping");
        } else if (option && (!query || (topic === "name" && value === null))) {
            // Kinds share an option under different labels, and removing a figure moves the rest.
            const isTyped = question.controls.length > 1 && Number(value) > 0;
            this.forget((it) => it.option === option && !isTyped);
        }
        if (value !== null && !regroups && (!isStale || topic === "model")) {
            this.expected.set(key, { question, part: value, isGiven: true });
        }
    }

    get fault(): string | false {
        const shown = questions();
        const lost = [...this.expected.values()].flatMap(({ question, part }) => {
            const { values } = shown.find(({ key }) => key === question.key) ?? {};
            const wanted = part ?? question.values.join(" | ");
            const isThere =
                part === undefined ? values?.join(" | ") === wanted : values?.includes(part);
            return !values || isThere
                ? []
                : `${question.key} is “${values.join(" | ")}”, not “${wanted}”`;
        });
        if (chosenKind() !== this.kind) {
            lost.push(`The kind is “${chosenKind()}”, not “${this.kind}”`);
        }
        return lost.length > 0 && `Lost input: ${lost.join("; ")}`;
    }

    /** Takes the screen, now at rest and found right, as what has to stay. */
    rest(isGiven = false) {
        this.edited.forEach((query) => this.forgetHidden(query));
        this.edited.clear();
        this.replaced.clear();
        for (const question of questions()) {
            const known = this.expected.get(question.key);
            this.expected.set(question.key, { question, isGiven: isGiven || !!known?.isGiven });
        }
    }
}
