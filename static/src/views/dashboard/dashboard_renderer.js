// Generated from src/views/dashboard/dashboard_renderer.ts by build.mjs. Do not edit.
import {
  Component,
  markRaw,
  onMounted,
  onWillUpdateProps,
  useEffect,
  useState,
  useSubEnv
} from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { joinDomains } from "@web_owlboard/core/domain_text";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { useResults } from "@web_owlboard/core/results_hook";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { EmbeddedView } from "@web_owlboard/views/dashboard/embedded_view";
import { WHOLE_ROW } from "@web_owlboard/views/dashboard/layout";
import { readingsOf } from "@web_owlboard/views/dashboard/readings";
import { sampleMetrics } from "@web_owlboard/views/dashboard/sample_metrics";
import { ViewWidget } from "@web_owlboard/views/dashboard/view_widget";
const ALL = " all";
export class DashboardRenderer extends Component {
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
    "onEmpty"
  ];
  revision = 0;
  setup() {
    if (this.props.isSample) {
      useSubEnv({ owlboardMetrics: sampleMetrics });
    }
    this.results = useResults();
    this.drillDown = useDrillDown();
    this.mounting = useState({ isDone: false });
    onMounted(() => this.mounting.isDone = true);
    this.load(this.props);
    onWillUpdateProps((props) => this.load(props));
    useEffect(
      (all) => void (all && "count" in all && !all.count && this.props.onEmpty()),
      () => [this.shown.answer?.results[ALL]]
    );
  }
  load({ archInfo, resModel: model, domain }) {
    const search = {
      label: _t("Search"),
      text: _t("As in the search bar"),
      domains: { [model]: domain }
    };
    this.scope = markRaw({ revision: this.revision, filters: domain.length ? [search] : [] });
    const queries = { [ALL]: { model, domain } };
    for (const { name, query } of archInfo.statistics) {
      if (query && "indicator" in query) {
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
    return this.mounting.isDone ? this.results.state : { loading: true, answer: null, failure: null };
  }
  get readings() {
    const { answer } = this.shown;
    return answer && readingsOf(this.props.archInfo.statistics, answer.results, answer.subject);
  }
  onClick(statistic) {
    const figure = this.shown.answer?.results[statistic.name];
    if (!statistic.opensRecords) {
      this.props.onSelect(statistic);
    } else if (figure && "asked" in figure && figure.asked) {
      void this.drillDown(recordsOf(statistic.label, figure.asked.query, figure));
    }
  }
  styleOf(part) {
    const [start, end] = part.span === WHOLE_ROW ? [1, -1] : ["auto", "span ".concat(part.span)];
    const place = "--start: ".concat(start, "; --end: ").concat(end, ";");
    return part.tag === "group" ? "".concat(place, " --columns: ").concat(part.columns, "; --narrowest: ").concat(part.isCompact ? 150 : 280, "px;") : place;
  }
  attributesOf(part) {
    return { ...part.attributes, style: this.styleOf(part) + (part.attributes.style ?? "") };
  }
  get measure() {
    const { archInfo, selected } = this.props;
    return archInfo.statistics.find(({ name }) => name === selected)?.click?.measure ?? "";
  }
}
