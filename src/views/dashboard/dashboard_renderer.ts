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
import { useResults } from "@web_owlboard/core/results_hook";
import type { Domain, Query } from "@web_owlboard/core/types";
import type { Scope } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import type { ViewEnv } from "../view_props";
import type { DashboardArch, Part, Statistic } from "./dashboard_arch";
import { EmbeddedView } from "./embedded_view";
import { readingsOf } from "./readings";
import { sampleMetrics } from "./sample_metrics";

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
    static components = { EmbeddedView, TileFrame };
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

    declare results: ReturnType<typeof useResults<null>>;
    declare scope: Scope;
    declare mounting: { isDone: boolean };
    private revision = 0;

    setup() {
        if (this.props.isSample) {
            useSubEnv({ owlboardMetrics: sampleMetrics });
        }
        this.results = useResults<null>();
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
        const queries: Record<string, Query> = { [ALL]: { model, domain } };
        for (const { name, query } of archInfo.statistics) {
            if (query) {
                queries[name] = { ...query, domain: joinDomains(domain, query.domain) };
            }
        }
        void this.results.load(null, queries, this.revision);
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
        return answer && readingsOf(this.props.archInfo.statistics, answer.results);
    }

    /** Without `col`, groups go in pairs as in a form, and figures as they fit. */
    groupStyle({ columns, children, span }: Part & { tag: "group" }): string {
        const hasFiguresOnly = children.every(({ tag }) => tag === "statistic");
        const count = columns || (hasFiguresOnly ? 6 : 2);
        return `--span: ${span}; --columns: ${count}; --narrowest: ${hasFiguresOnly ? 150 : 280}px`;
    }

    get measure(): string {
        const { archInfo, selected } = this.props;
        return archInfo.statistics.find(({ name }) => name === selected)?.click?.measure ?? "";
    }
}
