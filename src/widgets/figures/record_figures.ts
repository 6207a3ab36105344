/** One grouped query for a whole page of records, and each record's part of the answer. */
import type { ORM } from "@web/core/orm_service";
import { MetricsClient } from "@web_owlboard/core/metrics_client";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { elapsedRows, withDays } from "@web_owlboard/core/series";
import type { Domain, Figure, Query, Result, Row, Value } from "@web_owlboard/core/types";
import { PageBatch } from "../record_hook";
import { linkProblem } from "./link";

export interface Question {
    orm: ORM;
    query: Query;
    /** The field of the query's model that leads to the record. */
    link: string;
    /** A date grouping, for a trend. */
    over?: string;
    model: string;
    id: number;
}

export interface RecordFigure {
    figure: Figure;
    value: Value;
    domain: Domain;
    trend: { label: string; value: number | null; isIncomplete: boolean }[];
}

/** A result has at most 10,000 rows, and a trend takes one for each record and point. */
const RECORDS_PER_QUERY: Record<string, number> = { day: 25, week: 100, month: 250 };

function inGroups(questions: Question[]): [Question, ...Question[]][] {
    const groups: [Question, ...Question[]][] = [];
    const open = new Map<string, Question[]>();
    for (const question of questions) {
        const { query, link, over } = question;
        const key = JSON.stringify([query, link, over]);
        const group = open.get(key);
        if (group && group.length < (RECORDS_PER_QUERY[over?.split(":")[1] ?? ""] ?? 1000)) {
            group.push(question);
        } else {
            open.set(key, groups[groups.push([question]) - 1] ?? []);
        }
    }
    return groups;
}

const batch = new PageBatch(async (questions: Question[]) => {
    const answers = inGroups(questions).map(async (group) => {
        const [{ orm, query, link, over }] = group;
        const ids = new Set(group.map(({ id }) => id));
        const domain = joinDomains([[link, "in", [...ids]]], query.domain);
        const evaluate = (groupby: string[]) =>
            MetricsClient.of(orm).evaluate({ ...query, domain, groupby }, { silent: true });
        // Both share one statement. An average of averages would not be the record's average.
        const results = await Promise.all([
            evaluate([link]),
            over ? evaluate([over, link]) : undefined,
        ]);
        return group.map((question) => [question, results] as const);
    });
    return new Map((await Promise.all(answers)).flat());
});

function figureOf(result: Result): Figure {
    if ("error" in result) {
        throw new Error(result.error.message);
    }
    return result;
}

export async function fetchRecordFigure(question: Question): Promise<RecordFigure> {
    const [totals, series] = (await batch.ask(question)).get(question) ?? [];
    const figure = figureOf(totals as Result);
    const [level] = figure.levels;
    const problem = level && linkProblem(question.link, level, question.model);
    if (problem) {
        throw new Error(problem);
    }
    const row = figure.rows.find(({ keys }) => keys[0] === question.id);
    const isAdditive = /(^__count|:sum|:count_distinct)$/.test(question.query.measure ?? "__count");
    const points = series ? elapsedRows(figureOf(series)) : [];
    return {
        figure,
        value: row ? row.value : isAdditive ? 0 : null,
        domain: row?.domain ?? [],
        trend: trendOf(points.filter(({ keys }) => keys[1] === question.id)),
    };
}

/** As a tile would have it, which for a company is with its contacts. So no row can be shared. */
export async function fetchIndicatorFigure(
    orm: ORM,
    query: Query,
    over?: string,
): Promise<RecordFigure> {
    const asked = over ? { ...query, groupby: [over] } : query;
    const figure = figureOf(await MetricsClient.of(orm).evaluate(asked, { silent: true }));
    const { value, count, domain } = figure;
    return {
        figure,
        value,
        domain: count ? domain : [],
        trend: count ? trendOf(elapsedRows(figure)) : [],
    };
}

function trendOf(points: Row[]): RecordFigure["trend"] {
    return points
        .filter(({ keys }) => keys[0])
        .map((point) => ({
            label: withDays(point.labels[0] ?? "", point),
            value: point.value as number | null,
            isIncomplete: Boolean(point.days),
        }));
}
