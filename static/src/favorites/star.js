// Generated from src/favorites/star.ts by build.mjs. Do not edit.
import { Component, toRaw, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
const NOTICE_MS = 2e3;
export class FavoriteStar extends Component {
  static template = "web_owlboard.FavoriteStar";
  // Views add props of their own, such as `readonly`, which does not apply: no record is written.
  static props = ["record", "className?", "hotkey?", "*"];
  closeNotice;
  setup() {
    this.favorites = useState(useService("owlboard_favorites"));
    this.notification = useService("notification");
  }
  get isStarred() {
    const { resModel, resId, model } = this.props.record;
    return Boolean(
      resId && !model?.useSampleModel && this.favorites.has({ res_model: resModel, res_id: resId })
    );
  }
  get label() {
    return this.isStarred ? _t("Remove from my favorites") : _t("Add to my favorites");
  }
  /**
   * Odoo saves a page's own form whenever the user moves on. A line, a row or a dialog is
   * the user's to keep or discard, and a line that is saved alone has no parent.
   */
  get maySave() {
    const { record } = this.props;
    const isOnFormPage = this.env.config?.viewType === "form" && !this.env.inDialog;
    return isOnFormPage && toRaw(record.model?.root ?? {}) === toRaw(record);
  }
  /** The server keeps only what is about this record, which may be a line of the page's. */
  get place() {
    const { config, services } = this.env;
    return {
      app_id: services.menu.getCurrentApp()?.id,
      action_id: config?.actionId,
      view_id: config?.viewId,
      context: this.props.record.context
    };
  }
  async toggle(event) {
    const { record } = this.props;
    if (event.detail > 1 || record.model?.useSampleModel) {
      return;
    }
    const value = !this.isStarred;
    if (!record.resId) {
      if (!this.maySave) {
        this.notify(_t("Save this record first, then add it to your favorites."), "info");
        return;
      }
      await record.save?.();
    }
    if (record.resId) {
      await this.favorites.set(
        { res_model: record.resModel, res_id: record.resId },
        value,
        this.place
      );
      this.notify(
        value ? _t("Added to your favorites.") : _t("Removed from your favorites."),
        value ? "success" : "info"
      );
    }
  }
  notify(message, type) {
    this.closeNotice?.();
    this.closeNotice = this.notification.add(message, { type, autocloseDelay: NOTICE_MS });
  }
}
const widget = { component: FavoriteStar, listViewWidth: 28 };
registry.category("view_widgets").add("owlboard_favorite", widget);
registry.category("fields").add("owlboard_favorite", {
  ...widget,
  displayName: _t("Favorite star"),
  isEmpty: () => false
});
