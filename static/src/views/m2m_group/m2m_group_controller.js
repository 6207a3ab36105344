// Generated from src/views/m2m_group/m2m_group_controller.ts by build.mjs. Do not edit.
import { Component, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { imageUrl } from "@web/core/utils/urls";
import { useSetupAction } from "@web/search/action_hook";
import { usePager } from "@web/search/pager_hook";
import { useSearchBarToggler } from "@web/search/search_bar/search_bar_toggler";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { Link } from "@web_owlboard/navigation";
import { controllerName } from "@web_owlboard/loader/view_types";
import { viewParts } from "@web_owlboard/views/view_props";
import { useViewRoot } from "@web_owlboard/views/view_root_hook";
import { M2mGroupModel } from "@web_owlboard/views/m2m_group/m2m_group_model";
const COLORS = 12;
export class M2mGroupController extends Component {
  static template = "web_owlboard.M2mGroupView";
  static components = { ...viewParts, Link };
  static props = ["*"];
  setup() {
    this.model = useState(
      new M2mGroupModel(useService("orm"), this.props.arch, this.props.state)
    );
    this.searchBarToggler = useSearchBarToggler();
    useSetupAction({
      rootRef: useViewRoot(),
      getLocalState: () => ({ ...this.model.paging })
    });
    onWillStart(() => this.model.load(this.props));
    onWillUpdateProps(
      (props) => this.model.load(props, { ...this.model.paging, offset: 0 })
    );
    usePager(() => ({
      ...this.model.paging,
      total: this.model.page?.total ?? 0,
      onUpdate: (paging) => this.model.load(this.props, paging)
    }));
  }
  get field() {
    return this.props.fields[this.model.archInfo.field];
  }
  titleOf({ name }) {
    return name ?? _t("No %s", this.field?.string ?? this.model.archInfo.field);
  }
  imageOf({ id }) {
    const image = this.model.page?.image;
    return id && image && this.field?.relation ? imageUrl(this.field.relation, id, image) : null;
  }
  colorOf({ color = 0 }) {
    return color % COLORS !== 0 && String((color % COLORS + COLORS) % COLORS);
  }
  countText({ count }) {
    return countOfRecords(count, this.model.page?.called);
  }
  /** In the action's own form view, with a pager over the card. */
  open({ id }, { records }, event) {
    event.preventDefault();
    this.props.selectRecord?.(id, { activeIds: records.map((record) => record.id) });
  }
  listAll(group) {
    const { resModel, domain, context } = this.props;
    const { field } = this.model.archInfo;
    const viewOf = (type) => this.env.config.views.find(([, own]) => own === type) ?? [false, type];
    void this.env.services.action.doAction({
      type: "ir.actions.act_window",
      name: this.titleOf(group),
      res_model: resModel,
      domain: [...domain, group.id ? [field, "in", [group.id]] : [field, "not any", []]],
      views: [viewOf("list"), viewOf("form")],
      context: { ...context, ...group.id && { ["default_".concat(field)]: [group.id] } }
    });
  }
}
registry.category("lazy_components").add(controllerName("m2m_group"), M2mGroupController);
