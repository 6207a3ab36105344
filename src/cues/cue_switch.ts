import { Component, xml } from "@odoo/owl";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import type { ViewEnv } from "@web_owlboard/loader/view_menu";
import type { ServiceFactories } from "services";

/** The view is loaded again, since its request has to ask for cues, or no longer does. */
export async function toggleCues({ owlboard_cues: cues, action, notification }: ServiceFactories) {
    await cues.setHidden(!cues.isHidden);
    if (cues.isHidden) {
        notification.add(_t("Cues are hidden. The cog menu brings them back."), { type: "info" });
    }
    await action.doAction("soft_reload");
}

class CueSwitch extends Component<object, ViewEnv> {
    static template = xml`
        <DropdownItem class="'o_owlboard_cue_switch'" onSelected.bind="this.toggle">
            <i class="fa fa-fw fa-eye me-1" aria-hidden="true"/><t t-out="this.label"/>
        </DropdownItem>`;
    static components = { DropdownItem };
    static props = {};

    get label(): string {
        return this.env.services.owlboard_cues.isHidden ? _t("Show cues") : _t("Hide cues");
    }

    toggle() {
        return toggleCues(this.env.services);
    }
}

registry.category("cogMenu").add("owlboard_cues", {
    Component: CueSwitch as typeof Component,
    groupNumber: 20,
    isDisplayed(env: object) {
        const { config, inDialog, searchModel, services } = env as ViewEnv;
        const hasCues = services.owlboard_cues.models.includes(searchModel?.resModel ?? "");
        return config.viewType === "kanban" && !inDialog && hasCues;
    },
});
