// Generated from src/views/m2m_group/m2m_group_model.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { exprToBoolean } from "@web/core/utils/strings";
import { failureMessage } from "@web_owlboard/core/failures";
const DEFAULT_LIMIT = 40;
const MOST_GROUPS = 500;
export function parseM2mGroup(arch) {
  return {
    field: arch.getAttribute("m2m_field") ?? "",
    colorField: arch.getAttribute("color_field"),
    limit: Number(arch.getAttribute("limit")) || DEFAULT_LIMIT,
    canCreate: exprToBoolean(arch.getAttribute("create") ?? "", true)
  };
}
export class M2mGroupModel {
  page = null;
  failure = null;
  paging;
  archInfo;
  orm;
  turn = 0;
  constructor(orm, arch, paging) {
    this.orm = markRaw(orm);
    this.archInfo = parseM2mGroup(arch);
    this.paging = paging ?? { offset: 0, limit: this.archInfo.limit };
  }
  async load(search, asked = this.paging) {
    const turn = ++this.turn;
    const { field, colorField } = this.archInfo;
    const paging = { offset: asked.offset, limit: Math.min(asked.limit, MOST_GROUPS) };
    const args = [
      search.resModel,
      field,
      search.domain,
      paging.offset,
      paging.limit,
      colorField
    ];
    const outcome = await this.orm.call("owlboard.m2m.groups", "read_page", args, { context: search.context }).then(
      (page) => ({ page: markRaw(page), failure: null }),
      (error) => ({ page: null, failure: failureMessage(error) })
    );
    if (turn !== this.turn) {
      return;
    }
    if (paging.offset && outcome.page?.groups.length === 0) {
      await this.load(search, { ...paging, offset: 0 });
    } else {
      Object.assign(this, outcome, { paging });
    }
  }
}
