// Generated from src/alerts/scoped_dialog.ts by build.mjs. Do not edit.
import { useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { periodLabel } from "@web_owlboard/core/periods";
import { companyNames, filterText } from "@web_owlboard/tiles/explore/scope_notes";
import { savedScope } from "@web_owlboard/tiles/saved_scope";
import { SubscriptionDialog } from "@web_owlboard/alerts/subscription_dialog";
export class ScopedDialog extends SubscriptionDialog {
  static components = { ...SubscriptionDialog.components, CheckBox };
  companyNames = companyNames;
  setup() {
    super.setup();
    const includesUnfinished = Boolean(this.settings?.include_unfinished);
    this.scoping = useState({ keepsSaved: this.scopes.saved !== null, includesUnfinished });
  }
  periodText(period) {
    return periodLabel(period);
  }
  describe({ period, filters }) {
    return [this.periodText(period), ...filters.map(filterText)].join(" · ");
  }
  /** `saved` is null unless it is another than the one on screen. */
  get scopes() {
    const [shown, saved] = [savedScope(this.props.scope), this.settings?.scope];
    const [shownText, savedText] = [this.describe(shown), saved && this.describe(saved)];
    return { shown: shownText, saved: savedText && savedText !== shownText ? savedText : null };
  }
  get scopeArguments() {
    const { keepsSaved, includesUnfinished } = this.scoping;
    const scope = keepsSaved ? this.settings?.scope : savedScope(this.props.scope);
    return { scope, include_unfinished: includesUnfinished };
  }
}
