// Generated from src/widgets/embedded/tile_widget.ts by build.mjs. Do not edit.
import { markRaw } from "@odoo/owl";
import { deepEqual, omit } from "@web/core/utils/objects";
import { ALL_TIME } from "@web_owlboard/core/periods";
import { heightInPixels, tileKinds } from "@web_owlboard/tiles/registry";
import { TileFrame } from "@web_owlboard/tiles/tile_frame";
import { TILE_OPTIONS, widgetComponents } from "@web_owlboard/widgets/declarations";
import { optionProblem, periodProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { subjectProblem } from "@web_owlboard/widgets/subject";
import { EmbeddedWidget } from "@web_owlboard/widgets/embedded/embedded_widget";
const OF_WIDGET = ["kind", "title", "height", "menu", "options", "link", "of"];
function tileOf(options, name) {
  const { groupby, compare, kind = groupby ? "bar" : "kpi" } = options;
  const isCompared = Boolean(compare) && compare !== "none";
  const query = {
    ...omit(options, ...OF_WIDGET, "compare"),
    ...typeof groupby === "string" && { groupby: groupby.split(/\s*,\s*(?![^(]*\))/) },
    ...isCompared && typeof compare === "string" && { compare }
  };
  return {
    name,
    kind: String(kind),
    query: Object.keys(query).length ? query : null,
    options: {
      ..."compare" in options && { compare: isCompared },
      ...options.options
    }
  };
}
export class TileWidget extends EmbeddedWidget {
  static template = "web_owlboard.TileWidget";
  static components = { TileFrame, WidgetProblem };
  /** The same objects for as long as they can be, so that typing in the form redraws no tile. */
  lastTile;
  lastScope;
  get problem() {
    const { record, options } = this.props;
    return optionProblem(options, TILE_OPTIONS) || periodProblem(options) || subjectProblem(record, options);
  }
  get tile() {
    const tile = tileOf(this.props.options, this.props.title);
    return deepEqual(tile, this.lastTile) ? this.lastTile : this.lastTile = markRaw(tile);
  }
  get scope() {
    const scope = { period: ALL_TIME, record: this.tie, revision: this.revision };
    return deepEqual(scope, this.lastScope) ? this.lastScope : this.lastScope = markRaw(scope);
  }
  get hasMenu() {
    return Boolean(this.props.options.menu ?? !this.state.isInCard);
  }
  get skeleton() {
    return tileKinds.get(this.tile.kind, void 0)?.skeleton ?? "figure";
  }
  get style() {
    return "--height: ".concat(heightInPixels(this.tile, this.props.options.height), "px");
  }
}
widgetComponents.add("TileWidget", TileWidget);
