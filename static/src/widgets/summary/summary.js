// Generated from src/widgets/summary/summary.ts by build.mjs. Do not edit.
import { Component, toRaw } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import { SUMMARY_OPTIONS, widgetComponents } from "@web_owlboard/widgets/declarations";
import { optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { useFetched } from "@web_owlboard/widgets/record_hook";
import { fetchSummary } from "@web_owlboard/widgets/summary/summary_client";
import { linesText, SummaryPopover } from "@web_owlboard/widgets/summary/summary_popover";
export class SummaryWidget extends Component {
  static template = "web_owlboard.Summary";
  static components = { WidgetProblem };
  static props = ["record", "options", "*"];
  setup() {
    this.popover = usePopover(SummaryPopover, { position: "bottom-start" });
    this.fetched = useFetched(
      () => this.props.record,
      () => optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) ? null : this.fetch(),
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
    const summary = await fetchSummary({
      orm: this.env.services.orm,
      model: record.resModel,
      options: this.options,
      id: record.resId || 0,
      // Not getChanges(), which would commit the input that the user is typing in.
      changes: isEdited ? record._getChanges(void 0, { withReadonly: true }) : void 0
    });
    if (!("count" in summary)) {
      throw new Error(
        summary.error ?? _t("This record no longer exists, or you may not read it.")
      );
    }
    return summary;
  }
  get problem() {
    return optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) || this.fetched.failure;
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
widgetComponents.add("SummaryWidget", SummaryWidget);
