// Generated from src/cues/cue_legend.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import { hasFacet, toggleFacet } from "@web_owlboard/core/facets";
import { toggleCues } from "@web_owlboard/cues/cue_switch";
export const FAMILY = "owlboard_cue:";
const isEnding = ({ cue }) => Number(cue === "done" || cue === "lost");
export class CueLegend extends Component {
  static template = "web_owlboard.CueLegend";
  static props = {};
  setup() {
    this.state = useState(this.env.owlboardCues.state);
  }
  get entries() {
    return (this.state.legend ?? []).map((entry) => ({
      ...entry,
      number: formatFloat(entry.count, { digits: [16, 0] }),
      isActive: hasFacet(this.env.searchModel, FAMILY + entry.cue)
    })).filter(({ count, isActive }) => count || isActive).sort((a, b) => isEnding(a) - isEnding(b));
  }
  get warning() {
    const { hasFailed, problems } = this.state;
    return hasFailed ? _t("The counts could not be updated.") : problems.join(" ");
  }
  toggle({ cue, label, search_value }) {
    const domain = JSON.stringify([["owlboard_cue", "=", search_value]]);
    toggleFacet(
      this.env.searchModel,
      { name: FAMILY + cue, description: label, domain },
      FAMILY
    );
  }
  hide() {
    return toggleCues(this.env.services);
  }
}
