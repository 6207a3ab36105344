import { Component } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { imageUrl } from "@web/core/utils/urls";
import { rowLabel } from "@web_owlboard/core/series";
import type { Row } from "@web_owlboard/core/types";
import { AUTO_INTERVAL, groupedSource } from "../common_options";
import { formatRow, addsUp } from "../figures";
import { readOnServer } from "../reading";
import { tileKinds, tileProps } from "../registry";
import type { TileProps } from "../registry";

const size = ({ value }: Row) => (typeof value === "number" ? Math.abs(value) : 0);

export class LeaderboardTile extends Component<TileProps> {
    static template = "web_owlboard.LeaderboardTile";
    static props = tileProps;

    get entries() {
        const { main } = this.props.figures;
        const largest = Math.max(...main.rows.map(size)) || 1;
        return main.rows.map((row) => ({
            key: JSON.stringify(row.keys),
            label: rowLabel(row),
            value: formatRow(row.value, main),
            width: (100 * size(row)) / largest,
            tone: Number(row.value) < 0 ? "bad" : "neutral",
            image: this.imageOf(row),
            domain: row.domain,
        }));
    }

    get others() {
        const { main } = this.props.figures;
        const value = formatRow(main.others, main);
        return main.others_count
            ? { label: _t("Others"), value, domain: main.others_domain }
            : null;
    }

    /** Closes a list that leaves nothing out, however short it is. */
    get total() {
        const { tile, figures } = this.props;
        const { main } = figures;
        const label = addsUp(tile.query, main) ? _t("Total") : _t("Overall");
        return main.others_count ? null : { label, value: formatRow(main.value, main) };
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
        isEmpty: ({ main }) => !main.count,
        form: { source: groupedSource(1, 1), options: [AUTO_INTERVAL] },
    },
    { sequence: 5 },
);
