import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { ownSettingsBus } from "@web_owlboard/boards/own_settings";
import { failureMessage } from "@web_owlboard/core/failures";
import type { ServiceFactories } from "services";

/** A dialog that saves one setting, and stays open with the reason if that fails. */
export class SubscriptionDialog<Props> extends Component<
    Props & { close: () => void },
    { services: ServiceFactories }
> {
    static components = { Dialog };

    declare saving: { isPending: boolean; failure: string };

    setup() {
        this.saving = useState({ isPending: false, failure: "" });
    }

    protected call(model: string, method: string, args: unknown[], keywords = {}) {
        return this.saveWith(() => this.env.services.orm.call(model, method, args, keywords));
    }

    protected async saveWith(work: () => Promise<unknown>) {
        Object.assign(this.saving, { isPending: true, failure: "" });
        try {
            await work();
            ownSettingsBus.trigger("saved");
            this.props.close();
            this.env.services.notification.add(_t("Saved."), { type: "success" });
        } catch (error) {
            Object.assign(this.saving, { isPending: false, failure: failureMessage(error) });
        }
    }
}
