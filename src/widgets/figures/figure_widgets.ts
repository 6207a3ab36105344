import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { omit } from "@web/core/utils/objects";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { formatToFit, formatValue } from "@web_owlboard/core/format";
import { OWN_DATE } from "@web_owlboard/core/indicators";
import { ALL_TIME, intervalFor, periodLabel } from "@web_owlboard/core/periods";
import { Sparkline } from "@web_owlboard/core/sparkline";
import type { Query } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import { KPI_OPTIONS, SPARKLINE_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { optionProblem, WidgetProblem } from "../options";
import { useFetched } from "../record_hook";
import type { Fetched, ViewRecord } from "../record_hook";
import { subjectOf, subjectProblem, tieOf } from "../subject";
import { modelsLike } from "./link";
import { fetchIndicatorFigure, fetchRecordFigure } from "./record_figures";
import type { RecordFigure } from "./record_figures";

const MOST_POINTS_SPOKEN = 13;

interface Props {
    record: ViewRecord;
    options: Options;
    title: string;
    hasTrend: boolean;
    /** If the link holds ids of any model: the path of the field that says which. */
    modelField?: string;
}

/** An engine query about the record, as a figure with or without its trend. */
export class FigureWidget extends Component<Props, { services: ServiceFactories }> {
    static template = "web_owlboard.FigureWidget";
    static components = { Sparkline, WidgetProblem };
    static props = ["record", "options", "title", "hasTrend", "modelField?", "*"];

    declare fetched: Fetched<RecordFigure>;
    declare drillDown: ReturnType<typeof useDrillDown>;

    setup() {
        this.drillDown = useDrillDown();
        this.fetched = useFetched(
            () => this.props.record,
            () => this.fetch(),
            () => this.subjectId,
        );
    }

    get subjectId(): number | false {
        return subjectOf(this.props.record, this.props.options).id;
    }

    get query(): Query {
        const { options, hasTrend } = this.props;
        const own = omit(options, "link", "of", "interval");
        const query = { ...(hasTrend && { period: "last_365_days" }), ...own } as Query;
        return query.period === ALL_TIME ? (omit(query, "period") as Query) : query;
    }

    private get optionProblem(): string {
        const { record, options, hasTrend } = this.props;
        const required = options.indicator
            ? []
            : ["model", "link", ...(hasTrend ? ["date_field"] : [])];
        return (
            subjectProblem(record, options) ||
            optionProblem(options, hasTrend ? SPARKLINE_OPTIONS : KPI_OPTIONS, required)
        );
    }

    get problem(): string {
        return this.optionProblem || this.fetched.failure;
    }

    private fetch() {
        const { query } = this;
        const { record, options, hasTrend, modelField } = this.props;
        const { orm } = this.env.services;
        const tie = tieOf(record, options);
        if (!tie || this.optionProblem) {
            return null;
        }
        const { model, id } = tie;
        const interval = options.interval ?? intervalFor(query.period);
        const over = hasTrend ? `${query.date_field ?? OWN_DATE}:${interval}` : undefined;
        if (query.indicator) {
            return fetchIndicatorFigure(orm, { ...query, record: tie }, over);
        }
        const domain = modelField
            ? joinDomains([[modelField, "in", modelsLike(model)]], query.domain)
            : query.domain;
        return fetchRecordFigure({
            orm,
            query: { ...query, domain },
            link: String(options.link),
            over,
            model,
            id,
        });
    }

    get text(): string {
        const { answer } = this.fetched;
        const isAsked = this.subjectId && !this.props.record.model.useSampleModel;
        return answer ? formatToFit(answer.value, answer.figure) : isAsked ? "…" : "—";
    }

    get name(): string {
        return this.props.title || (this.fetched.answer?.figure.measure.label ?? "");
    }

    get warnings(): string[] {
        return this.fetched.answer?.figure.warnings.map(({ message }) => message) ?? [];
    }

    get companyNote(): string {
        const record = this.fetched.answer?.figure.record;
        return record?.is_company_of ? _t("For all of %s", record.name) : "";
    }

    get description(): string {
        const { answer } = this.fetched;
        const { period } = this.query;
        const points = (answer?.trend ?? [])
            .filter(({ value }) => value)
            .slice(-MOST_POINTS_SPOKEN);
        const trend = points.map(
            ({ label, value }) => answer && `${label}: ${formatValue(value, answer.figure)}`,
        );
        return [
            this.name,
            this.companyNote,
            period && periodLabel(period),
            ...trend,
            ...this.warnings,
        ]
            .filter(Boolean)
            .join(" · ");
    }

    open() {
        const { answer } = this.fetched;
        if (answer) {
            void this.drillDown(recordsOf(this.name, this.query, answer.figure, answer.domain));
        }
    }
}

widgetComponents.add("FigureWidget", FigureWidget);
