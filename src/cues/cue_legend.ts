import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { formatFloat } from "@web/core/utils/numbers";
import type { SearchModel } from "@web/search/search_model";
import { hasFacet, toggleFacet } from "@web_owlboard/core/facets";
import type { ServiceFactories } from "services";
import { toggleCues } from "./cue_switch";
import type { CueEnv, CueState, LegendEntry } from "./types";

/** How the names of the legend's facets begin. */
export const FAMILY = "owlboard_cue:";

// These come last: a phone has room for three entries, which should be the urgent ones.
const isEnding = ({ cue }: LegendEntry) => Number(cue === "done" || cue === "lost");

type Env = Required<CueEnv> & { searchModel: SearchModel; services: ServiceFactories };

export class CueLegend extends Component<object, Env> {
    static template = "web_owlboard.CueLegend";
    static props = {};

    declare state: CueState;

    setup() {
        this.state = useState(this.env.owlboardCues.state);
    }

    get entries() {
        return (this.state.legend ?? [])
            .map((entry) => ({
                ...entry,
                number: formatFloat(entry.count, { digits: [16, 0] }),
                isActive: hasFacet(this.env.searchModel, FAMILY + entry.cue),
            }))
            .filter(({ count, isActive }) => count || isActive)
            .sort((a, b) => isEnding(a) - isEnding(b));
    }

    get warning(): string {
        const { hasFailed, problems } = this.state;
        return hasFailed ? _t("The counts could not be updated.") : problems.join(" ");
    }

    toggle({ cue, label, search_value }: LegendEntry) {
        const domain = JSON.stringify([["owlboard_cue", "=", search_value]]);
        toggleFacet(
            this.env.searchModel,
            { name: FAMILY + cue, description: label, domain },
            FAMILY,
        );
    }

    hide() {
        return toggleCues(this.env.services);
    }
}
