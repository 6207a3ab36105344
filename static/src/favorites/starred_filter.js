// Generated from src/favorites/starred_filter.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { CheckboxItem } from "@web/core/dropdown/checkbox_item";
import { _t } from "@web/core/l10n/translation";
import { useBus } from "@web/core/utils/hooks";
import { patch } from "@web/core/utils/patch";
import { SearchBarMenu } from "@web/search/search_bar_menu/search_bar_menu";
import { hasFacet, toggleFacet } from "@web_owlboard/core/facets";
const FIELD = "owlboard_starred";
class StarredFilter extends Component {
  static template = "web_owlboard.StarredFilter";
  static components = { CheckboxItem };
  static props = {};
  setup() {
    useBus(this.env.searchModel, "update", () => this.render());
  }
  get isActive() {
    return hasFacet(this.env.searchModel, FIELD);
  }
  /** Only models with a chatter have the field, with which a saved search stays current. */
  get domain() {
    const { searchModel, services } = this.env;
    if (FIELD in (searchModel.searchViewFields ?? {})) {
      return '[("'.concat(FIELD, '", "=", True)]');
    }
    const ids = services.owlboard_favorites.idsOf(searchModel.resModel ?? "");
    return ids.length || this.isActive ? JSON.stringify([["id", "in", ids]]) : null;
  }
  toggle() {
    const facet = {
      name: FIELD,
      description: String(_t("Starred")),
      domain: this.domain ?? "[]"
    };
    toggleFacet(this.env.searchModel, facet);
  }
}
patch(SearchBarMenu.prototype, { OwlboardStarredFilter: StarredFilter });
