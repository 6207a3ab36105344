import {
    Component,
    markRaw,
    onMounted,
    onWillUpdateProps,
    useEffect,
    useState,
    useSubEnv,
} from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { useResults } from "@web_owlboard/core/results_hook";
import type { AnyQuery, Domain } from "@web_owlboard/core/types";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import type { ViewEnv } from "../view_props";
import type { DashboardArch } from "./dashboard_arch";
import { EmbeddedView } from "./embedded_view";
import { WHOLE_ROW } from "./layout";
import type { Markup, Part, Statistic } from "./parts";
import { readingsOf } from "./readings";
import { sampleMetrics } from "./sample_metrics";
import { ViewWidget } from "./view_widget";

/** No aggregate can be named so. */
const ALL = " all";

interface Props {
    archInfo: DashboardArch;
    resModel: string;
    domain: Domain;
    context: object;
    isSample: boolean;
    /** The name of the aggregate that was clicked. */
    selected: string;
    onSelect: (statistic: Statistic) => void;
    onEmpty: () => void;
}

export class DashboardRenderer extends Component<Props, ViewEnv> {
    static template = "web_owlboard.DashboardRenderer";
    static components = { EmbeddedView, TileFrame, ViewWidget };
    static props = [
        "archInfo",
        "resModel",
        "domain",
        "context",
        "isSample",
        "selected",
        "onSelect",
        "onEmpty",
    ];

    /** The subject of an answer is whether a search narrowed it. */
    declare results: ReturnType<typeof useResults<boolean>>;
    declare drillDown: ReturnType<typeof useDrillDown>;
    declare scope: Scope;
    declare mounting: { isDone: boolean };
    private revision = 0;

    setup() {
        if (this.props.isSample) {
            useSubEnv({ owlboardMetrics: sampleMetrics });
        }
        this.results = useResults<boolean>();
        this.drillDown = useDrillDown();
        this.mounting = useState({ isDone: false });
        onMounted(() => (this.mounting.isDone = true));
        this.load(this.props);
        onWillUpdateProps((props: Props) => this.load(props));
        useEffect(
            (all) => void (all && "count" in all && !all.count && this.props.onEmpty()),
            () => [this.shown.answer?.results[ALL]],
        );
    }

    private load({ archInfo, resModel: model, domain }: Props) {
        const search = {
            label: _t("Search"),
            text: _t("As in the search bar"),
            domains: { [model]: domain },
        };
        this.scope = markRaw({ revision: this.revision, filters: domain.length ? [search] : [] });
        const queries: Record<string, AnyQuery> = { [ALL]: { model, domain } };
        for (const { name, query } of archInfo.statistics) {
            if (query && "indicator" in query) {
                // As a tile's figure, so that the server tells whether the search reaches it.
                const scope = { filters: domain.length ? [{ domains: search.domains }] : [] };
                const tile = { kind: "kpi", query, options: {} };
                queries[name] = { tile, scope, figure: "total" };
            } else if (query) {
                queries[name] = { ...query, domain: joinDomains(domain, query.domain) };
            }
        }
        void this.results.load(domain.length > 0, queries, this.revision);
    }

    retry() {
        this.revision++;
        this.load(this.props);
    }

    /** An answer before the mounting would make Owl start the tiles anew, and they would ask again. */
    get shown() {
        return this.mounting.isDone
            ? this.results.state
            : { loading: true, answer: null, failure: null };
    }

    get readings() {
        const { answer } = this.shown;
        return answer && readingsOf(this.props.archInfo.statistics, answer.results, answer.subject);
    }

    onClick(statistic: Statistic) {
        const figure = this.shown.answer?.results[statistic.name];
        if (!statistic.opensRecords) {
            this.props.onSelect(statistic);
        } else if (figure && "asked" in figure && figure.asked) {
            void this.drillDown(recordsOf(statistic.label, figure.asked.query, figure));
        }
    }

    styleOf(part: Part): string {
        const [start, end] = part.span === WHOLE_ROW ? [1, -1] : ["auto", `span ${part.span}`];
        const place = `--start: ${start}; --end: ${end};`;
        return part.tag === "group"
            ? `${place} --columns: ${part.columns}; --narrowest: ${part.isCompact ? 150 : 280}px;`
            : place;
    }

    attributesOf(part: Part & Markup) {
        return { ...part.attributes, style: this.styleOf(part) + (part.attributes.style ?? "") };
    }

    get measure(): string {
        const { archInfo, selected } = this.props;
        return archInfo.statistics.find(({ name }) => name === selected)?.click?.measure ?? "";
    }
}
