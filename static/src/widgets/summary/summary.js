// Generated from src/widgets/summary/summary.ts by build.mjs. Do not edit.
import { Component, toRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import { registry } from "@web/core/registry";
import { optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { useFetched } from "@web_owlboard/widgets/record_hook";
import { fetchSummary } from "@web_owlboard/widgets/summary/summary_client";
import { linesText, SummaryPopover } from "@web_owlboard/widgets/summary/summary_popover";
const OPTIONS = [
  { name: "lines", type: "field", label: _t("Lines") },
  { name: "label", type: "field", label: _t("Name of a line") },
  { name: "quantity", type: "field", label: _t("Quantity") },
  { name: "unit", type: "field", label: _t("Unit") },
  { name: "amount", type: "field", label: _t("Amount") },
  { name: "fields", type: "list", label: _t("Other fields") },
  { name: "limit", type: "number", label: _t("Lines shown") }
];
export class SummaryWidget extends Component {
  static template = "web_owlboard.Summary";
  static components = { WidgetProblem };
  static props = ["record", "options", "*"];
  setup() {
    this.popover = usePopover(SummaryPopover, { position: "bottom-start" });
    this.fetched = useFetched(
      () => this.props.record,
      () => optionProblem(this.options, OPTIONS, ["lines"]) ? null : this.fetch(),
      () => this.edits
    );
  }
  get options() {
    return { ...this.props.name && { lines: this.props.name }, ...this.props.options };
  }
  /** Changes with any edit that could show, and makes the widget render when it does. */
  get edits() {
    const { record } = this.props;
    const list = record.data[String(this.options.lines)];
    if (record.resId && !record.dirty) {
      return "";
    }
    const plain = ({ data }) => Object.values(data).map(
      (value) => value instanceof Object ? value.id : value
    );
    const chosen = [this.options.fields ?? []].flat().map((name) => record.data[String(name)]);
    const texts = chosen.map(
      (value) => value instanceof Object && "id" in value ? value.id : String(value)
    );
    return JSON.stringify([list?.currentIds, list?.records?.map(plain), texts]);
  }
  async fetch() {
    const record = toRaw(this.props.record);
    const isEdited = !record.resId || record.dirty;
    const summary2 = await fetchSummary({
      orm: this.env.services.orm,
      model: record.resModel,
      options: this.options,
      id: record.resId || 0,
      // Not getChanges(), which would commit the input that the user is typing in.
      changes: isEdited ? record._getChanges(void 0, { withReadonly: true }) : void 0
    });
    if (!("count" in summary2)) {
      throw new Error(
        summary2.error ?? _t("This record no longer exists, or you may not read it.")
      );
    }
    return summary2;
  }
  get problem() {
    return optionProblem(this.options, OPTIONS, ["lines"]) || this.fetched.failure;
  }
  get label() {
    const { answer } = this.fetched;
    return answer ? _t("Summary: %s", linesText(answer.count)) : _t("Summary");
  }
  toggle(event) {
    if (this.popover.isOpen) {
      this.popover.close();
    } else if (!this.props.record.model.useSampleModel) {
      this.popover.open(event.currentTarget, { fetched: toRaw(this.fetched) });
    }
  }
}
const summary = {
  component: SummaryWidget,
  supportedOptions: OPTIONS,
  // None: the server reads the lines, so that the view need not load them.
  fieldDependencies: [],
  extractProps: ({ options }) => ({ options })
};
registry.category("view_widgets").add("owlboard_summary", { ...summary, listViewWidth: 48 });
registry.category("fields").add("owlboard_summary", {
  ...summary,
  displayName: _t("Summary of lines"),
  supportedTypes: ["one2many", "many2many"],
  isEmpty: () => false,
  listViewWidth: 80
});
