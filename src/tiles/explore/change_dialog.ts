import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { recordsOf, useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { formatValue } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import { useResults } from "@web_owlboard/core/results_hook";
import type { Domain, FieldChoice, Figure, Query } from "@web_owlboard/core/types";
import { tileQuery } from "../reading";
import type { Scope, Tile } from "../registry";
import { moversOf } from "./movers";

const GROUPS = 8;
const USUAL_GROUPINGS = [
    "customer_id",
    "vendor_id",
    "partner_id",
    "product_id",
    "user_id",
    "stage_id",
    "team_id",
    "state",
];

interface Props {
    title: string;
    tile: Tile;
    scope: Scope;
    /** That of the tile's figure. */
    query: Query;
    groupings: FieldChoice[];
    close: () => void;
}

export class ChangeDialog extends Component<Props> {
    static template = "web_owlboard.ChangeDialog";
    static components = { Dialog };
    static props = {
        title: String,
        tile: Object,
        scope: Object,
        query: Object,
        groupings: Array,
        close: Function,
    };

    declare results: ReturnType<typeof useResults<string>>;
    declare state: { grouping: string };
    declare drillDown: ReturnType<typeof useDrillDown>;
    readonly periodLabel = periodLabel;
    readonly daysOf = daysOf;

    setup() {
        this.results = useResults<string>();
        this.drillDown = useDrillDown();
        this.state = useState({ grouping: "" });
        const names = this.props.groupings.map(({ name }) => name);
        this.groupBy(USUAL_GROUPINGS.find((name) => names.includes(name)) ?? names[0] ?? "id");
    }

    groupBy(grouping: string) {
        const { tile, scope, query } = this.props;
        const compare = query.compare ?? "same_span";
        this.state.grouping = grouping;
        void this.results.load(grouping, {
            main: {
                ...tileQuery(tile, scope, "total"),
                compare,
                groupby: [grouping],
                order: "change",
                limit: GROUPS,
            },
        });
    }

    get failure(): string | null {
        const { answer, failure } = this.results.state;
        const result = answer?.results.main;
        return result && "error" in result ? result.error.message : failure;
    }

    get figure(): Figure {
        return this.results.state.answer?.results.main as Figure;
    }

    get lines() {
        const { parts, whole } = moversOf(this.figure);
        const largest = Math.max(...parts.map(({ change }) => Math.abs(change))) || 1;
        const { good = this.figure.indicator?.good } = this.props.tile.options as { good?: string };
        const isUpGood = good !== "down";
        return [...parts, whole].map((mover) => ({
            ...mover,
            isTotal: mover === whole,
            width: (100 * Math.abs(mover.change)) / largest,
            tone: mover.change ? (mover.change > 0 === isUpGood ? "good" : "bad") : "neutral",
        }));
    }

    format(value: number): string {
        return formatValue(value, this.figure);
    }

    signed(change: number): string {
        return (change > 0 ? "+" : change < 0 ? "−" : "") + this.format(Math.abs(change));
    }

    open(label: string, domain: Domain) {
        const { tile, query } = this.props;
        const listView = tile.options.list_view;
        const records = recordsOf(`${tile.name}: ${label}`, query, this.figure, domain);
        void this.drillDown({ listView, ...records });
    }
}
