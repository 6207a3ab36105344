// Generated from src/widgets/embedded/embedded_widget.ts by build.mjs. Do not edit.
import { Component, toRaw, useEffect, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useShownWhile } from "@web_owlboard/live/watch_hook";
import { tieOf } from "@web_owlboard/widgets/subject";
export class EmbeddedWidget extends Component {
  static props = ["record", "options", "title", "*"];
  started;
  reading = { subject: "", data: {}, revision: 0 };
  setup() {
    const root = useRef("root");
    this.state = useState({ isShown: false, isInCard: false });
    useShownWhile(() => this.state.isShown);
    useEffect(
      (element) => {
        if (!element) {
          return void 0;
        }
        const look = () => this.state.isShown = element.getClientRects().length > 0;
        const observer = new ResizeObserver(look);
        observer.observe(element);
        look();
        this.state.isInCard = Boolean(element.closest(".o_kanban_record, .o_data_row"));
        return () => observer.disconnect();
      },
      () => [root.el]
    );
  }
  get isTied() {
    return this.props.options.link !== false;
  }
  get tie() {
    return this.isTied ? tieOf(this.props.record, this.props.options) : void 0;
  }
  get subjectKey() {
    return JSON.stringify(this.tie ?? null);
  }
  get hasSubject() {
    return this.isTied ? Boolean(this.tie) : !this.props.record.model.useSampleModel;
  }
  /** Once it has been seen it stays, until its record gives way to another. */
  get isDrawn() {
    if (this.state.isShown) {
      this.started = this.subjectKey;
    }
    return this.hasSubject && this.started === this.subjectKey;
  }
  /** It rises when the view reads the record again, as after a save or a button. */
  get revision() {
    const [subject, data] = [this.subjectKey, toRaw(this.props.record.data)];
    const { reading } = this;
    const isReread = subject === reading.subject && data !== reading.data;
    this.reading = { subject, data, revision: reading.revision + Number(isReread) };
    return this.reading.revision;
  }
  get waitingNotice() {
    const { record, options } = this.props;
    if (this.hasSubject || record.model.useSampleModel) {
      return "";
    }
    return options.of ? _t("The figures come once “%s” is set.", record.fields[String(options.of)]?.string) : _t("The figures come once this record is saved.");
  }
  /** Or a card would open its record, as well as what was clicked. */
  keepFromCard(event) {
    const isOwn = event instanceof KeyboardEvent ? event.key === "Enter" || event.key === " " : event.target.closest("a, button, canvas, input, [tabindex='0']")?.closest(".o_owlboard_view_widget");
    if (this.state.isInCard && isOwn) {
      event.stopPropagation();
    }
  }
}
