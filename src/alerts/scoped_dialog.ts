import { useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { periodLabel } from "@web_owlboard/core/periods";
import { companyNames, filterText } from "@web_owlboard/tiles/explore/scope_notes";
import type { SavedScope, Scope, SubscriptionSettings } from "@web_owlboard/tiles/registry";
import { savedScope } from "@web_owlboard/tiles/saved_scope";
import { SubscriptionDialog } from "./subscription_dialog";

/** A subscription is to what is on screen. One that exists keeps its scope unless told otherwise. */
export abstract class ScopedDialog<Props> extends SubscriptionDialog<Props & { scope: Scope }> {
    static components = { ...SubscriptionDialog.components, CheckBox };

    declare scoping: { keepsSaved: boolean; includesUnfinished: boolean };
    readonly companyNames = companyNames;

    protected abstract get settings(): SubscriptionSettings | undefined;

    setup() {
        super.setup();
        const includesUnfinished = Boolean(this.settings?.include_unfinished);
        this.scoping = useState({ keepsSaved: this.scopes.saved !== null, includesUnfinished });
    }

    protected periodText(period: SavedScope["period"]): string {
        return periodLabel(period);
    }

    protected describe({ period, filters }: SavedScope): string {
        return [this.periodText(period), ...filters.map(filterText)].join(" · ");
    }

    /** `saved` is null unless it is another than the one on screen. */
    get scopes(): { shown: string; saved: string | null } {
        const [shown, saved] = [savedScope(this.props.scope), this.settings?.scope];
        const [shownText, savedText] = [this.describe(shown), saved && this.describe(saved)];
        return { shown: shownText, saved: savedText && savedText !== shownText ? savedText : null };
    }

    protected get scopeArguments() {
        const { keepsSaved, includesUnfinished } = this.scoping;
        const scope = keepsSaved ? this.settings?.scope : savedScope(this.props.scope);
        return { scope, include_unfinished: includesUnfinished };
    }
}
