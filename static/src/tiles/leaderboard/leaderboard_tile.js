// Generated from src/tiles/leaderboard/leaderboard_tile.ts by build.mjs. Do not edit.
import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { imageUrl } from "@web/core/utils/urls";
import { rowLabel } from "@web_owlboard/core/series";
import { changeOf, earlierLabel, earlierNote } from "@web_owlboard/tiles/change";
import {
  AUTO_INTERVAL,
  CHANGE,
  GOOD_DIRECTION,
  groupedSource,
  PACE,
  withoutComparison
} from "@web_owlboard/tiles/common_options";
import { cutNote } from "@web_owlboard/tiles/explore/kept_note";
import { addsUp, formatRow, hasNoGroups, showsOnlyThePast } from "@web_owlboard/tiles/figures";
import { hasRowTargets, paceWords } from "@web_owlboard/tiles/pace";
import { readOnServer } from "@web_owlboard/tiles/reading";
import { tileKinds, tileProps } from "@web_owlboard/tiles/registry";
const size = ({ value }) => typeof value === "number" ? Math.abs(value) : 0;
export class LeaderboardTile extends Component {
  static template = "web_owlboard.LeaderboardTile";
  static props = tileProps;
  /** Of groups that have nothing now, it ranks what they had. */
  get rows() {
    const { main } = this.props.figures;
    const past = (row) => ({
      ...row,
      value: row.previous ?? null,
      domain: row.previous_domain ?? []
    });
    return showsOnlyThePast(main) ? main.rows.map(past) : main.rows;
  }
  get entries() {
    const { rows } = this;
    const { main } = this.props.figures;
    const largest = Math.max(...rows.map(size)) || 1;
    return rows.map((row) => ({
      key: JSON.stringify(row.keys),
      label: rowLabel(row),
      value: formatRow(row.value, main),
      width: 100 * size(row) / largest,
      tone: Number(row.value) < 0 ? "bad" : "neutral",
      image: this.imageOf(row),
      domain: row.domain,
      change: this.changeIn(row),
      pace: paceWords(row, main)
    }));
  }
  changeIn(sums) {
    const { main } = this.props.figures;
    const change = changeOf(sums, main, this.props.tile.options);
    const [days, value] = [earlierLabel(main), formatRow(sums.previous, main)];
    return change && { ...change, versus: _t("vs %(days)s: %(value)s", { days, value }) };
  }
  get isPast() {
    return showsOnlyThePast(this.props.figures.main);
  }
  get showsPace() {
    return hasRowTargets(this.props.figures.main) && !this.isPast;
  }
  get showsChange() {
    return Boolean(this.props.figures.main.previous_period) && !this.isPast;
  }
  get cut() {
    return cutNote(this.props.figures.main);
  }
  get others() {
    const { main } = this.props.figures;
    const value = formatRow(main.others, main);
    const change = this.changeIn({ value: main.others, previous: main.others_previous });
    return main.others_count ? { label: _t("Others"), value, change, domain: main.others_domain } : null;
  }
  /** Closes a list that leaves nothing out, however short it is. */
  get total() {
    const { tile, figures } = this.props;
    const { main } = figures;
    const label = addsUp(tile.query, main) ? _t("Total") : _t("Overall");
    const [value, change] = [formatRow(main.value, main), this.changeIn(main)];
    return main.others_count ? null : { label, value, change, pace: paceWords(main, main), domain: main.domain };
  }
  get level() {
    return this.props.figures.main.levels[0];
  }
  imageOf({ keys: [id], restricted }) {
    const { relation, image } = this.level ?? {};
    const isReadable = typeof id === "number" && !restricted;
    return relation && image && isReadable ? imageUrl(relation, id, image) : null;
  }
}
tileKinds.add(
  "leaderboard",
  {
    component: LeaderboardTile,
    label: _t("Leaderboard"),
    icon: "fa-trophy",
    size: { w: 4, h: 5 },
    // Rows that are scrolled out of sight would seem to be among the others.
    heightOf: ({ query }) => Math.ceil(Math.min(query?.limit ?? 10, 20) / 2 + 1.25),
    skeleton: "rows",
    queries: readOnServer("leaderboard"),
    splits: ["groups", "overlapping"],
    isEmpty: hasNoGroups,
    note: (figures) => [hasRowTargets(figures.main) && _t("Of target"), earlierNote(figures)].filter(Boolean).join(" · "),
    form: {
      source: groupedSource(1, 1),
      options: [AUTO_INTERVAL, CHANGE, GOOD_DIRECTION, PACE],
      hidden: withoutComparison
    }
  },
  { sequence: 5 }
);
