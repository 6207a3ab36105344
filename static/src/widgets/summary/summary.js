// Generated from src/widgets/summary/summary.ts by build.mjs. Do not edit.
import { Component, toRaw, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import { SUMMARY_OPTIONS, widgetComponents } from "@web_owlboard/widgets/declarations";
import { optionProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { useFetched } from "@web_owlboard/widgets/record_hook";
import { spareCard } from "@web_owlboard/widgets/spare_card";
import { fetchSummary } from "@web_owlboard/widgets/summary/summary_client";
import { linesText, SummaryPopover } from "@web_owlboard/widgets/summary/summary_popover";
import { unsavedOf } from "@web_owlboard/widgets/summary/unsaved";
export class SummaryWidget extends Component {
  static template = "web_owlboard.Summary";
  static components = { WidgetProblem };
  static props = ["record", "options", "*"];
  setup() {
    this.state = useState({ isOpen: false });
    this.popover = usePopover(SummaryPopover, {
      position: "bottom-start",
      closeOnClickAway: (target) => {
        spareCard(target);
        return true;
      },
      onClose: () => this.state.isOpen = false
    });
    this.fetched = useFetched(
      () => this.props.record,
      () => optionProblem(this.options, SUMMARY_OPTIONS, ["lines"]) ? null : this.fetch(),
      () => JSON.stringify(this.unsaved)
    );
  }
  get options() {
    return { ...this.props.name && { lines: this.props.name }, ...this.props.options };
  }
  get unsaved() {
    return unsavedOf(this.props.record, String(this.options.lines));
  }
  async fetch() {
    const { record } = this.props;
    const summary = await fetchSummary({
      orm: this.env.services.orm,
      model: record.resModel,
      options: this.options,
      id: record.resId || 0,
      unsaved: this.unsaved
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
      const button = event.currentTarget;
      button.focus();
      this.popover.open(button, { fetched: toRaw(this.fetched) });
      this.state.isOpen = true;
    }
  }
}
widgetComponents.add("SummaryWidget", SummaryWidget);
