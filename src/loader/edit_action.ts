import { Component, onWillStart, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { editComponent } from "./lazy_component";
import { toLocation } from "./location";

export const EDIT_SCREEN = "web_owlboard.EditScreen";

interface Props {
    action: { params?: object };
    className?: string;
    updateActionState: (state: { resId?: number }) => void;
}

export class EditAction extends Component<Props> {
    static template = xml`<t t-component="this.screen" boardId="this.boardId" className="this.props.className"/>`;
    static props = { ...standardActionServiceProps };
    static displayName = _t("Edit");

    setup() {
        this.props.updateActionState({ resId: this.boardId });
        onWillStart(() => editComponent(EDIT_SCREEN));
    }

    get boardId() {
        return toLocation(this.props.action.params).resId;
    }

    get screen() {
        return registry.category("lazy_components").get(EDIT_SCREEN, undefined);
    }
}

registry.category("actions").add("owlboard_edit", EditAction as typeof Component);
