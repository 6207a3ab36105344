/** One grouped query for a whole page of records, and each record's part of the answer. */
import type { ORM } from "@web/core/orm_service";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { elapsedRows } from "@web_owlboard/core/series";
import type { Domain, Figure, Query, Result, Value } from "@web_owlboard/core/types";
import { PageBatch } from "../record_hook";

export interface Question {
    orm: ORM;
    query: Query;
    /** The field of the query's model that leads to the record. */
    link: string;
    /** A date grouping, for a trend. */
    over?: string;
    id: number;
}

export interface RecordFigure {
    figure: Figure;
    value: Value;
    domain: Domain;
    trend: { label: string; value: number | null }[];
}

const keyOf = ({ query, link, over }: Question) => JSON.stringify([query, link, over]);

const batch = new PageBatch(async (questions: Question[]) => {
    const kinds = new Map(questions.map((question) => [keyOf(question), question]));
    const answers = [...kinds].map(async ([key, { orm, query, link, over }]) => {
        const ids = new Set(questions.filter((it) => keyOf(it) === key).map(({ id }) => id));
        const domain = joinDomains([[link, "in", [...ids]]], query.domain);
        const evaluate = (groupby: string[]) =>
            MetricsClient.of(orm).evaluate({ ...query, domain, groupby }, { silent: true });
        // Both share one statement. An average of averages would not be the record's average.
        const results = await Promise.all([
            evaluate([link]),
            over ? evaluate([over, link]) : undefined,
        ]);
        return [key, results] as const;
    });
    return new Map(await Promise.all(answers));
});

function figureOf(result: Result): Figure {
    if ("error" in result) {
        throw new Error(result.error.message);
    }
    return result;
}

export async function fetchRecordFigure(question: Question): Promise<RecordFigure> {
    const [totals, series] = (await batch.ask(question)).get(keyOf(question)) ?? [];
    const figure = figureOf(totals as Result);
    const row = figure.rows.find(({ keys }) => keys[0] === question.id);
    const isAdditive = /(^__count|:sum|:count_distinct)$/.test(question.query.measure ?? "__count");
    const points = series ? elapsedRows(figureOf(series)) : [];
    return {
        figure,
        value: row ? row.value : isAdditive ? 0 : null,
        domain: row?.domain ?? [],
        trend: points
            .filter(({ keys }) => keys[0] && keys[1] === question.id)
            .map(({ labels, value }) => ({
                label: labels[0] ?? "",
                value: value as number | null,
            })),
    };
}
