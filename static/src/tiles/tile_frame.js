// Generated from src/tiles/tile_frame.ts by build.mjs. Do not edit.
import { Component, onError, onWillUpdateProps, useRef, useState } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { deserializeDateTime, formatDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import { failureMessage } from "@web_owlboard/core/failures";
import { periodLabel } from "@web_owlboard/core/periods";
import { useResults } from "@web_owlboard/core/results_hook";
import { DigMenu } from "@web_owlboard/tiles/dig/dig_menu";
import { useDigging } from "@web_owlboard/tiles/dig/digging_hook";
import { isSameTile } from "@web_owlboard/tiles/dig/trail";
import { TrailBar } from "@web_owlboard/tiles/dig/trail_bar";
import { missedFilters } from "@web_owlboard/tiles/explore/missed_filters";
import { scopeNotes } from "@web_owlboard/tiles/explore/scope_notes";
import { TileMenu } from "@web_owlboard/tiles/explore/tile_menu";
import { askedBy, plainQueries, queriesOf } from "@web_owlboard/tiles/reading";
import { kindNamed, TileError } from "@web_owlboard/tiles/registry";
import { useReordering } from "@web_owlboard/tiles/reordering_hook";
function explain(error) {
  if (!(error instanceof TileError)) {
    browser.console.error(error);
  }
  return failureMessage(error);
}
export class TileFrame extends Component {
  static template = "web_owlboard.TileFrame";
  static components = { DigMenu, TileMenu, TrailBar };
  static props = {
    tile: Object,
    scope: Object,
    onRetry: { type: Function, optional: true },
    menu: { type: Boolean, optional: true },
    inert: { type: Boolean, optional: true },
    alone: { type: Boolean, optional: true },
    onPick: { type: Function, optional: true },
    picks: { type: Array, optional: true },
    slots: { type: Object, optional: true }
  };
  retries = 0;
  subject;
  setup() {
    this.results = useResults();
    this.state = useState({ fault: null, crash: null });
    this.root = useRef("root");
    this.digging = useDigging(this);
    this.inOrder = useReordering(
      () => this.shownTile,
      () => this.reload()
    );
    this.load(this.props);
    onWillUpdateProps((props) => this.load(props));
    onError((error) => {
      const { answer } = this.results.state;
      if (this.state.crash?.answer !== answer) {
        this.state.crash = { answer, message: explain(error.cause ?? error) };
      }
    });
  }
  reload() {
    this.load(this.props);
  }
  load(props) {
    try {
      const { tile, scope: given, steps } = this.digging.subjectFor(props.tile, props.scope);
      const scope = this.ignoresPeriod(tile) ? { ...given, period: this.subject?.scope.period } : given;
      const queries = queriesOf(this.inOrder(tile), scope);
      this.state.fault = null;
      const before = this.subject;
      this.subject = before?.tile === tile && deepEqual(before.scope, scope) ? before : { tile, scope, steps };
      void this.results.load(this.subject, queries, (scope.revision ?? 0) + this.retries);
    } catch (error) {
      this.state.fault = explain(error);
    }
  }
  /** Its figures have said so, and then another period is no reason to fetch them again. */
  ignoresPeriod(tile) {
    const { answer } = this.results.state;
    const main = answer?.results.main;
    return main?.tile?.follows_period === false && isSameTile(tile, answer?.subject.tile);
  }
  /** The tile that the figures belong to: an edited one takes over once its own are there. */
  get shownTile() {
    const tile = this.results.state.answer?.subject.tile ?? this.subject?.tile ?? this.props.tile;
    const isFiltered = tile.history && this.props.scope.filters?.length;
    return isFiltered ? { ...tile, history: void 0 } : tile;
  }
  get kind() {
    return kindNamed(this.shownTile.kind);
  }
  get problem() {
    const { answer, failure } = this.results.state;
    const icon = "fa-exclamation-circle";
    const { fault, crash } = this.state;
    if (fault !== null) {
      return { message: fault, icon };
    }
    if (crash && crash.answer === answer) {
      return { message: crash.message, icon };
    }
    if (failure !== null) {
      return { message: failure, icon, canRetry: true };
    }
    const failed = Object.values(answer?.results ?? {}).find(
      (result) => "error" in result
    );
    if (!failed) {
      return null;
    }
    const { code, message } = failed.error;
    return {
      message,
      icon: code === "access" ? "fa-lock" : icon,
      canRetry: code === "timeout"
    };
  }
  get figures() {
    return this.problem ? void 0 : this.results.state.answer?.results;
  }
  get asked() {
    const { figures } = this;
    const { subject } = this.results.state.answer ?? {};
    return figures && subject ? askedBy(subject.tile, subject.scope, figures) : {};
  }
  get missedFilters() {
    const { filters } = this.results.state.answer?.subject.scope ?? {};
    return filters?.length ? missedFilters(Object.values(this.asked), filters) : "";
  }
  /** For a print and a picture, which are seen without the board's bar. */
  get scopeNotes() {
    const { filters } = this.results.state.answer?.subject.scope ?? {};
    const main = this.figures?.main;
    const notes = main?.asked ? scopeNotes(main, filters) : [];
    return notes.filter((note) => note !== this.missedFilters);
  }
  get warnings() {
    const all = Object.values(this.figures ?? {}).flatMap((figure) => [figure, ...figure.also ?? []]).flatMap(({ warnings }) => warnings);
    return [...new Set(all.map(({ message }) => message))].join(" ");
  }
  /** Names the period of a tile that does not follow the board's. */
  get ownPeriod() {
    const { tile, scope } = this.props;
    const main = this.figures?.main;
    const [asked] = main?.tile?.follows_period === false ? plainQueries(main.asked?.query) : [];
    const query = tile.query ?? asked;
    if (query?.period) {
      return periodLabel(query.period);
    }
    const isUndated = query?.indicator ? asked && !asked.date_field : query && !query.date_field;
    if (!scope.period || this.age) {
      return null;
    }
    const isNamed = this.props.alone && main?.tile?.follows_period;
    return isUndated ? _t("As of now") : isNamed ? periodLabel(scope.period) : null;
  }
  get periodHint() {
    return this.props.alone ? void 0 : _t("This tile does not follow the board's period");
  }
  get companyNote() {
    const record = this.figures?.main?.record;
    return record?.is_company_of ? _t("For all of %s", record.name) : "";
  }
  get aside() {
    return this.figures && this.kind.note?.(this.figures) || "";
  }
  get explanation() {
    const description = this.figures?.main?.indicator?.description;
    return [this.props.tile.name, description].filter(Boolean).join("\n");
  }
  /** For figures from a stored copy of the records. */
  get age() {
    const moment = this.figures?.main?.as_of;
    return moment ? _t("As of %s", formatDateTime(deserializeDateTime(moment))) : "";
  }
  get picked() {
    return this.props.picks?.map(({ text }) => text).join(" / ") ?? "";
  }
  get hasMenu() {
    return this.props.menu !== false && !this.props.inert;
  }
  getContext() {
    const { tile, scope } = this.digging.subjectFor(this.props.tile, this.props.scope);
    return {
      // Without an id it has no pin, alert or history, which would be of all records.
      tile: scope.record ? { ...tile, id: void 0 } : tile,
      scope,
      figures: this.results.state.loading ? void 0 : this.figures,
      computedAt: this.results.state.answer?.at,
      element: this.root.el,
      services: this.env.services
    };
  }
  openRecords(domain, label, from) {
    const [[name = "main", asked] = []] = Object.entries(this.asked);
    const own = this.figures?.[name];
    const figure = from ? { asked: own?.asked, ...from } : own;
    const { subject } = this.results.state.answer ?? {};
    if (subject && asked && own && figure) {
      this.digging.open(subject, own, { asked, figure, domain, label });
    }
  }
  retry() {
    if (this.props.onRetry) {
      this.props.onRetry();
    } else {
      this.retries++;
      this.reload();
    }
  }
}
