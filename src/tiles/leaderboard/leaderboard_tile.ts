import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { imageUrl } from "@web/core/utils/urls";
import { rowLabel } from "@web_owlboard/core/series";
import type { GoodDirection, Row, Value } from "@web_owlboard/core/types";
import { changeOf, earlierLabel, earlierNote } from "../change";
import {
    AUTO_INTERVAL,
    CHANGE,
    GOOD_DIRECTION,
    groupedSource,
    PACE,
    withoutComparison,
} from "../common_options";
import { cutNote } from "../explore/kept_note";
import { addsUp, formatRow, hasNoGroups, showsOnlyThePast } from "../figures";
import { hasRowTargets, paceWords } from "../pace";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

const size = ({ value }: Row) => (typeof value === "number" ? Math.abs(value) : 0);

export class LeaderboardTile extends Component<TileProps<{ good?: GoodDirection }>> {
    static template = "web_owlboard.LeaderboardTile";
    static props = tileProps;

    /** Of groups that have nothing now, it ranks what they had. */
    private get rows(): Row[] {
        const { main } = this.props.figures;
        const past = (row: Row) => ({
            ...row,
            value: row.previous ?? null,
            domain: row.previous_domain ?? [],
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
            width: (100 * size(row)) / largest,
            tone: Number(row.value) < 0 ? "bad" : "neutral",
            image: this.imageOf(row),
            domain: row.domain,
            change: this.changeIn(row),
            pace: paceWords(row, main),
        }));
    }

    private changeIn(sums: { value?: Value; previous?: Value }) {
        const { main } = this.props.figures;
        const change = changeOf(sums, main, this.props.tile.options);
        const [days, value] = [earlierLabel(main), formatRow(sums.previous, main)];
        return change && { ...change, versus: _t("vs %(days)s: %(value)s", { days, value }) };
    }

    get isPast(): boolean {
        return showsOnlyThePast(this.props.figures.main);
    }

    get showsPace(): boolean {
        return hasRowTargets(this.props.figures.main) && !this.isPast;
    }

    get showsChange(): boolean {
        return Boolean(this.props.figures.main.previous_period) && !this.isPast;
    }

    get cut(): string {
        return cutNote(this.props.figures.main);
    }

    get others() {
        const { main } = this.props.figures;
        const value = formatRow(main.others, main);
        const change = this.changeIn({ value: main.others, previous: main.others_previous });
        return main.others_count
            ? { label: _t("Others"), value, change, domain: main.others_domain }
            : null;
    }

    /** Closes a list that leaves nothing out, however short it is. */
    get total() {
        const { tile, figures } = this.props;
        const { main } = figures;
        const label = addsUp(tile.query, main) ? _t("Total") : _t("Overall");
        const [value, change] = [formatRow(main.value, main), this.changeIn(main)];
        return main.others_count
            ? null
            : { label, value, change, pace: paceWords(main, main), domain: main.domain };
    }

    get level() {
        return this.props.figures.main.levels[0];
    }

    private imageOf({ keys: [id], restricted }: Row): string | null {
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
        note: (figures) =>
            [hasRowTargets(figures.main) && _t("Of target"), earlierNote(figures)]
                .filter(Boolean)
                .join(" · "),
        form: {
            source: groupedSource(1, 1),
            options: [AUTO_INTERVAL, CHANGE, GOOD_DIRECTION, PACE],
            hidden: withoutComparison,
        },
    },
    { sequence: 5 },
);
