import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { pick } from "@web/core/utils/objects";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { formatToFit, formatValue } from "@web_owlboard/core/format";
import { intervalFor, periodLabel } from "@web_owlboard/core/periods";
import { Sparkline } from "@web_owlboard/core/sparkline";
import type { Query } from "@web_owlboard/core/types";
import type { ServiceFactories } from "services";
import { KPI_OPTIONS, SPARKLINE_OPTIONS, widgetComponents } from "../declarations";
import type { Options } from "../declarations";
import { optionProblem, WidgetProblem } from "../options";
import { useFetched } from "../record_hook";
import type { Fetched, ViewRecord } from "../record_hook";
import { modelsLike } from "./link";
import { fetchRecordFigure } from "./record_figures";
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
        const { record, options } = this.props;
        return options.of
            ? ((record.data[String(options.of)] as { id?: number })?.id ?? false)
            : record.resId;
    }

    get subjectModel(): string {
        const { record, options } = this.props;
        return options.of ? (record.fields[String(options.of)]?.relation ?? "") : record.resModel;
    }

    get query(): Query {
        const { options, hasTrend } = this.props;
        const own = pick(options, "model", "measure", "domain", "date_field", "period", "rate");
        return { ...(hasTrend && { period: "last_365_days" }), ...own } as Query;
    }

    private get optionProblem(): string {
        const { record, options, hasTrend } = this.props;
        if (options.of && record.fields[String(options.of)]?.type !== "many2one") {
            return _t(
                "The option “of” takes a many2one that you may read, which “%s” is not.",
                options.of,
            );
        }
        return hasTrend
            ? optionProblem(options, SPARKLINE_OPTIONS, ["model", "link", "date_field"])
            : optionProblem(options, KPI_OPTIONS, ["model", "link"]);
    }

    get problem(): string {
        return this.optionProblem || this.fetched.failure;
    }

    private fetch() {
        const { query, subjectId: id, subjectModel: model } = this;
        const { options, hasTrend, modelField } = this.props;
        if (!id || this.optionProblem) {
            return null;
        }
        const interval = options.interval ?? intervalFor(query.period);
        const over = hasTrend ? `${query.date_field}:${interval}` : undefined;
        const domain = modelField
            ? joinDomains([[modelField, "in", modelsLike(model)]], query.domain)
            : query.domain;
        return fetchRecordFigure({
            orm: this.env.services.orm,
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

    get description(): string {
        const { answer } = this.fetched;
        const { period } = this.query;
        const points = (answer?.trend ?? [])
            .filter(({ value }) => value)
            .slice(-MOST_POINTS_SPOKEN);
        const trend = points.map(
            ({ label, value }) => answer && `${label}: ${formatValue(value, answer.figure)}`,
        );
        return [this.name, period && periodLabel(period), ...trend, ...this.warnings]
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
