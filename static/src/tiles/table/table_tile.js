// Generated from src/tiles/table/table_tile.ts by build.mjs. Do not edit.
import { Component, onMounted, useRef, useState } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import { _t } from "@web/core/l10n/translation";
import { isTimeline } from "@web_owlboard/core/series";
import { earlierNote } from "@web_owlboard/tiles/change";
import {
  AUTO_INTERVAL,
  CHANGE,
  GOOD_DIRECTION,
  groupedSource,
  PACE,
  withoutComparison
} from "@web_owlboard/tiles/common_options";
import { figuresTable } from "@web_owlboard/tiles/explore/data_table";
import { cutNote } from "@web_owlboard/tiles/explore/kept_note";
import { hasNoGroups, showsOnlyThePast } from "@web_owlboard/tiles/figures";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
import { useReorder } from "@web_owlboard/tiles/reordering_hook";
import { heightForLines, widthForColumns } from "@web_owlboard/tiles/table_types";
import { moveAmongCells } from "@web_owlboard/tiles/table/cell_keys";
import { pivotTable } from "@web_owlboard/tiles/table/pivot_table";
import { leaveSort, resumeSort, sorted } from "@web_owlboard/tiles/table/sorting";
function tableOf(tile, figures) {
  const { main, down, across } = figures;
  return down && across ? pivotTable(main, down, across) : figuresTable(tile, figures);
}
export class TableTile extends Component {
  static template = "web_owlboard.TableTile";
  static props = tileProps;
  moveAmongCells = moveAmongCells;
  setup() {
    this.state = useState({ sort: resumeSort(this.props.tile) });
    this.reorder = useReorder();
    const scroller = useRef("scroller");
    onMounted(() => {
      this.fetchLeaders();
      const { el } = scroller;
      if (el && isTimeline(this.props.figures.across?.levels[0])) {
        el.scrollLeft = el.scrollWidth * (localization.direction === "rtl" ? -1 : 1);
      }
    });
  }
  get data() {
    return sorted(tableOf(this.props.tile, this.props.figures), this.state.sort);
  }
  get cut() {
    const { main, down = main } = this.props.figures;
    return cutNote(down);
  }
  sortOf({ label }) {
    const { sort } = this.state;
    return sort?.label === label && (sort.descending ? "descending" : "ascending");
  }
  sortBy(column) {
    const present = this.sortOf(column);
    const descending = present ? present === "ascending" : Boolean(column.format);
    this.state.sort = { label: column.label, descending };
    this.fetchLeaders();
  }
  /** The groups that lead by the sorted column may be among those that the limit left out. */
  fetchLeaders() {
    const [{ sort }, { main }] = [this.state, this.props.figures];
    const subject = sort && this.data.columns.find((it) => it.label === sort.label)?.subject;
    if (subject && main.rows.length === main.asked?.query.limit) {
      this.reorder?.("".concat(subject, " ").concat(sort.descending ? "desc" : "asc"));
    }
  }
  open(row, { lead = row[0]?.lead }) {
    if (lead) {
      leaveSort(this.props.tile, this.state.sort);
      this.props.openRecords(...lead);
    }
  }
}
tileKinds.add("table", {
  component: TableTile,
  label: _t("Table"),
  icon: "fa-table",
  size: { w: 6, h: 5 },
  heightOf: ({ query }) => heightForLines(query?.limit),
  widthOf({ query, options }) {
    const { measures = [], share, compare, pivot } = options;
    const further = measures.length + Number(Boolean(share)) + (compare ? 2 : 0);
    return widthForColumns(pivot ? Infinity : (query?.groupby?.length ?? 1) + 1 + further);
  },
  skeleton: "rows",
  splits: ["groups", "overlapping", "bands", "time"],
  queries: readOnServer("table", "down", "across"),
  isEmpty: ({ main, down = main }) => hasNoGroups({ main: down }),
  note: (figures) => showsOnlyThePast(figures.main) ? "" : earlierNote(figures),
  table: async (_services, tile, figures) => tableOf(tile, figures),
  form: {
    source: { ...groupedSource(1, 2), measure: "any", running: true },
    options: [
      AUTO_INTERVAL,
      {
        name: "pivot",
        type: "boolean",
        label: _t("Second split as columns, with subtotals")
      },
      { name: "share", type: "boolean", label: _t("Share of the total") },
      CHANGE,
      GOOD_DIRECTION,
      PACE,
      { name: "measures", type: "figures", label: _t("More columns") }
    ],
    hidden(tile, facts) {
      const canPivot = tile.query?.groupby?.length === 2;
      if (canPivot && tile.options.pivot) {
        return ["share", "compare", "good", "measures", "pace"];
      }
      return [
        ...canPivot ? ["pace"] : ["pivot"],
        ...facts.addsUp && !tile.query?.running ? [] : ["share"],
        ...withoutComparison(tile, facts)
      ];
    }
  }
});
