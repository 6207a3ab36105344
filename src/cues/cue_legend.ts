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
            .filter(({ count, isActive }) => count || isActive);
    }

    get warning(): string {
        const { hasFailed, problems } = this.state;
        return hasFailed ? _t("The counts could not be updated.") : problems.join(" ");
    }

    toggle({ cue, label }: LegendEntry) {
        const domain = JSON.stringify([["owlboard_cue", "=", cue]]);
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
