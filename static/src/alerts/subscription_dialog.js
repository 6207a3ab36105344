// Generated from src/alerts/subscription_dialog.ts by build.mjs. Do not edit.
import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { ownSettingsBus } from "@web_owlboard/boards/own_settings";
import { failureMessage } from "@web_owlboard/core/failures";
export class SubscriptionDialog extends Component {
  static components = { Dialog };
  setup() {
    this.saving = useState({ isPending: false, failure: "" });
  }
  call(model, method, args, keywords = {}) {
    return this.saveWith(() => this.env.services.orm.call(model, method, args, keywords));
  }
  async saveWith(work) {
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
