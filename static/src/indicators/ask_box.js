// Generated from src/indicators/ask_box.ts by build.mjs. Do not edit.
import { Component, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useAutofocus } from "@web/core/utils/hooks";
import { Understanding } from "@web_owlboard/indicators/understanding";
import { searched } from "@web_owlboard/indicators/word_search";
export class AskBox extends Component {
  static template = "web_owlboard.AskBox";
  static components = { Understanding };
  static props = {
    question: Object,
    offers: Array,
    onDone: Function,
    hasList: { type: Boolean, optional: true },
    slots: { type: Object, optional: true }
  };
  static defaultProps = { hasList: true };
  setup() {
    this.root = useRef("root");
    useAutofocus();
  }
  /** In the viewer's own words, and so also of a database without Sales. */
  get placeholder() {
    const offer = this.props.offers.find((it) => it.follows_period && it.dimensions.length);
    const words = { figure: offer?.name, dimension: offer?.dimensions[0]?.label };
    return offer ? _t("e.g. %(figure)s by %(dimension)s this year", words).toLowerCase() : "";
  }
  /** By app, or in one list by how well they match. */
  get sections() {
    const { offers, question } = this.props;
    if (question.text.trim()) {
      const textsOf = (it) => [it.name, it.synonyms ?? "", it.app ?? ""];
      const found = searched(offers, question.text, textsOf);
      return found.length ? [{ title: _t("Indicators"), offers: found }] : [];
    }
    const apps = [...new Set(offers.map(({ app }) => app))];
    return apps.map((app) => ({
      title: app || _t("Made here"),
      offers: offers.filter((offer) => offer.app === app)
    }));
  }
  /** Words that only search the list need no reply. */
  get isPuzzled() {
    const { answer } = this.props.question;
    return Boolean(answer && !answer.query && !this.sections.length);
  }
  choose(offer) {
    this.props.question.choose(offer);
    this.props.onDone();
  }
  async submit() {
    const { question } = this.props;
    const answer = await question.settled();
    const first = question.text.trim() ? this.sections[0]?.offers[0] : void 0;
    if (answer?.query) {
      this.props.onDone();
    } else if (first) {
      this.choose(first);
    }
  }
  onKeydown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [
      ...this.root.el?.querySelectorAll("input, .o_owlboard_offer") ?? []
    ];
    const next = step && stops[stops.indexOf(event.target) + step];
    if (next) {
      event.preventDefault();
      next.focus();
    }
  }
}
