import { Component, onWillStart, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { toLocation } from "./location";

export const EDIT_SCREEN = "web_owlboard.EditScreen";

interface Props {
    action: { params?: object };
    className?: string;
    updateActionState: (state: { resId?: number }) => void;
}

/** Fetches the code of edit mode, which those who only look at boards never load. */
export class EditAction extends Component<Props> {
    static template = xml`<t t-component="this.screen" boardId="this.boardId" className="this.props.className"/>`;
    static props = { ...standardActionServiceProps };
    static displayName = _t("Edit");

    setup() {
        this.props.updateActionState({ resId: this.boardId });
        onWillStart(async () => {
            if (!this.screen) {
                await loadBundle("web_owlboard.assets_lazy");
                await loadBundle("web_owlboard.assets_edit");
            }
        });
    }

    get boardId() {
        return toLocation(this.props.action.params).resId;
    }

    get screen() {
        return registry.category("lazy_components").get(EDIT_SCREEN, undefined);
    }
}

registry.category("actions").add("owlboard_edit", EditAction as typeof Component);
