// Generated from src/targets/targets_screen.ts by build.mjs. Do not edit.
import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { router } from "@web/core/browser/router";
import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { RecordSelector } from "@web/core/record_selectors/record_selector";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { percentScale, timeUnitName } from "@web_owlboard/core/format";
import { TARGETS_SCREEN } from "@web_owlboard/loader/targets_action";
import { TargetsModel } from "@web_owlboard/targets/targets_model";
const MOVES = {
  ArrowDown: [1, 0],
  ArrowUp: [-1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1]
};
export class TargetsScreen extends Component {
  static template = "web_owlboard.TargetsScreen";
  static components = { Layout, RecordSelector };
  static props = { ...standardActionServiceProps };
  steps = [
    ["month", _t("Month")],
    ["quarter", _t("Quarter")],
    ["year", _t("Year")]
  ];
  setup() {
    this.model = useState(new TargetsModel(markRaw(useService("orm"))));
    this.tools = useState({ bySeasons: false, source: "last_results", percent: 0 });
    this.action = useService("action");
    this.names = useService("name");
    const url = router.current.action === this.props.action.path ? router.current : null;
    const wanted = this.props.state ?? url ?? this.props.action.params ?? {};
    const { indicator, year, dimension } = wanted;
    onWillStart(
      () => this.model.start({
        indicator: String(indicator),
        ...typeof dimension === "string" && { dimension },
        ...Number.isInteger(Number(year)) && { year: Number(year) }
      })
    );
    useSetupAction({
      getLocalState: () => ({ ...this.model.choice }),
      beforeLeave: () => this.model.save(),
      beforeUnload: (event) => this.isDirty && event.preventDefault()
    });
  }
  get grid() {
    return this.model.grid;
  }
  get isDirty() {
    return Boolean(this.model.grid?.changed.length);
  }
  get apps() {
    const { offers } = this.model;
    const apps = [...new Set(offers.map(({ app }) => app || ""))];
    return apps.map((app) => ({ app, offers: offers.filter((it) => (it.app || "") === app) }));
  }
  get dimensions() {
    return this.model.offer?.dimensions.filter(
      ({ name, relation }) => relation && name !== "company_id"
    ) ?? [];
  }
  get holders() {
    return this.dimensions.find(({ name }) => name === this.model.choice.dimension)?.label ?? _t("Company");
  }
  get unitName() {
    const { unit } = this.grid.stored;
    const symbol = unit.currency_id && getCurrency(unit.currency_id)?.symbol;
    return percentScale(unit) ? "%" : symbol || timeUnitName(unit.measure.unit);
  }
  /** Empty if last year has ended, so that its results are what their name says. */
  get lastYearNote() {
    const { from, to } = this.grid.stored.last_days;
    const month = (day) => luxon.DateTime.fromISO(day).toLocaleString({ month: "long", year: "numeric" });
    return to === "".concat(this.grid.year - 1, "-12-31") ? "" : _t("Last year is not over, so results and seasons are those of %(from)s to %(to)s.", {
      from: month(from),
      to: month(to)
    });
  }
  get messages() {
    return [...this.model.problems, ...this.model.grid?.faults ?? []];
  }
  async choose(change, select) {
    if (await this.model.save()) {
      await this.model.open({ step: false, ...change });
      const { indicator, year, dimension } = this.model.choice;
      this.props.updateActionState({ indicator, year, dimension: dimension || void 0 });
    } else if (select) {
      const shown = { ...this.model.choice, step: this.grid.stored.step };
      select.value = String(shown[Object.keys(change)[0]]);
    }
  }
  setCell(row, at, input) {
    const cell = this.grid.read(input.value);
    row.cells[at] = cell;
    input.value = cell.text;
  }
  setYear(row, input) {
    const { value, error } = this.grid.read(input.value);
    this.model.problems = error ? [error] : [];
    if (!error) {
      this.grid.spreadYear(row, value, this.tools.bySeasons);
    }
    input.value = this.grid.format(this.grid.yearOf(row));
  }
  copyLastYear() {
    const copied = this.grid.copyLastYear(this.tools.source, this.tools.percent);
    this.model.problems = copied ? [] : [_t("Last year has nothing to copy.")];
  }
  async addRow(id) {
    const { grid } = this;
    if (id && grid.stored.model) {
      const names = await this.names.loadDisplayNames(grid.stored.model, [id]);
      grid.rowFor(id, String(names[id]));
    }
  }
  onPaste(event, row, column) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (/[\t\n\r]/.test(text)) {
      event.preventDefault();
      void this.model.paste(text, [row, column]);
    }
  }
  /** Enter and the arrows move as in a spreadsheet. Sideways, the caret first reaches its end. */
  onKeydown(event) {
    const input = event.target;
    const cell = input.closest("td");
    const key = event.key === "Enter" ? event.shiftKey ? "ArrowUp" : "ArrowDown" : event.key;
    const [down = 0, right = 0] = MOVES[key] ?? [];
    const isAtEnd = right < 0 ? input.selectionStart === 0 : input.selectionEnd === input.value.length;
    if (!cell || !(down || right && isAtEnd && !event.shiftKey)) {
      return;
    }
    event.preventDefault();
    const { rowIndex } = cell.parentElement;
    const row = cell.closest("table")?.rows[rowIndex + down];
    input.blur();
    const next = row?.cells[cell.cellIndex + right]?.querySelector("input") ?? input;
    next.focus();
    next.select();
  }
  save() {
    document.activeElement?.blur();
    return this.model.save();
  }
  openList() {
    void this.action.doAction("web_owlboard.action_target_list");
  }
}
registry.category("lazy_components").add(TARGETS_SCREEN, TargetsScreen);
