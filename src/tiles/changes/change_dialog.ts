import { Component, markRaw, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import { failureMessage } from "@web_owlboard/core/failures";
import { formatValue } from "@web_owlboard/core/format";
import { daysOf, periodLabel } from "@web_owlboard/core/periods";
import type { Asked, Domain, Figure, Value } from "@web_owlboard/core/types";
import { recordsAt } from "../dig/records";
import { plainQueries, tileQuery } from "../reading";
import type { Scope, Tile } from "../registry";
import { findingOf, moversOf, signed } from "./movers";
import type { Explained } from "./movers";

interface Props {
    tile: Tile<{ good?: string }>;
    scope: Scope;
    close: () => void;
}

/** No group has a share in the change of a highest value, or of a count of different ones. */
export function canBeExplained({ period, parts, query, asked }: Figure): boolean {
    const own = query ?? asked?.query;
    return (
        Boolean(period) &&
        Object.values(parts ?? {}).every((part) => part.period) &&
        plainQueries(own && { ...own, also: [] }).every(
            ({ measure }) => !NO_SHARES.test(measure ?? ""),
        )
    );
}

const NO_SHARES = /:(min|max|count_distinct|stddev|stddev_pop|variance|var_pop)$/;

export class ChangeDialog extends Component<Props> {
    static template = "web_owlboard.ChangeDialog";
    static components = { Dialog };
    static props = { tile: Object, scope: Object, close: Function };

    declare orm: ReturnType<typeof useService<"orm">>;
    declare state: { answer: Explained | null; groupby: string; failure: string; loading: boolean };
    declare drillDown: ReturnType<typeof useDrillDown>;
    readonly periodLabel = periodLabel;
    readonly daysOf = daysOf;
    private turn = 0;

    setup() {
        this.orm = useService("orm");
        this.drillDown = useDrillDown();
        this.state = useState({ answer: null, groupby: "", failure: "", loading: false });
        void this.load("");
    }

    /** Without a dimension, the server takes the one that explains most. */
    async load(groupby: string) {
        const turn = ++this.turn;
        const { tile, scope } = tileQuery(this.props.tile, this.props.scope, "compared");
        Object.assign(this.state, { groupby, loading: true });
        const outcome = await this.orm
            .call("owlboard.metrics", "explain_change", [tile, scope, groupby || false])
            .then((answer: Explained) => ({ answer: markRaw(answer), groupby: answer.groupby }))
            .catch((error: unknown) => ({ failure: failureMessage(error) }));
        if (turn === this.turn) {
            Object.assign(this.state, { failure: "", loading: false }, outcome);
        }
    }

    get title(): string {
        return _t("What changed: %s", this.props.tile.name);
    }

    get answer(): Explained {
        return this.state.answer as Explained;
    }

    get dimension(): string {
        const { dimensions, groupby } = this.answer;
        return dimensions.find((it) => it.groupby === groupby)?.label ?? "";
    }

    get finding(): string {
        return findingOf(this.props.tile.name, this.answer);
    }

    get lines() {
        const { parts, whole } = moversOf(this.answer);
        const largest = Math.max(...parts.map(({ change }) => Math.abs(change))) || 1;
        const { good = this.answer.whole.indicator?.good ?? "up" } = this.props.tile.options;
        const toneOf = (change: number) => (change > 0 === (good === "up") ? "good" : "bad");
        return [...parts, whole].map((mover) => ({
            ...mover,
            text: signed(mover.change, this.answer.whole),
            isTotal: mover === whole,
            width: (100 * Math.abs(mover.change)) / largest,
            tone: mover.change && good !== "neither" ? toneOf(mover.change) : "neutral",
        }));
    }

    format(value: Value): string {
        return formatValue(value, this.answer.whole);
    }

    open(label: string, own: Figure, domain: Domain) {
        const asked = this.answer.whole.asked as Asked;
        const click = { asked, figure: { ...own, asked }, domain, label };
        void this.drillDown(recordsAt(this.props.tile, this.props.scope, click));
    }
}
