import { Component, useState, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { deepEqual } from "@web/core/utils/objects";
import type { GroupTest, Query } from "@web_owlboard/core/types";
import { useCatalog } from "./catalog";
import type { Catalog } from "./catalog";
import { Choice } from "./choice";
import type { Choices } from "./choice";
import { NumberInput } from "./number_input";
import type { UpdateQuery } from "./query_questions";
import { canKeep, canRun, editedQuery } from "./tile_edits";
import type { Source } from "./tile_edits";

const BY_THE_PAST: Record<string, GroupTest[]> = {
    lost: [
        ["value", "=", 0],
        ["previous", ">", 0],
    ],
    new: [
        ["value", ">", 0],
        ["previous", "=", 0],
    ],
    rising: [["change", ">", 0]],
    falling: [["change", "<", 0]],
};
const OWN = "own";

/** Whether the rows add up over time, and which of them are kept. */
export class RowQuestions extends Component<{ query: Query; source: Source; update: UpdateQuery }> {
    static template = xml`
        <label t-if="this.canRun" class="o_owlboard_question o_owlboard_ask_running">
            <span t-out="this.titles.running"/>
            <Choice choices="this.runs" value="this.props.query.running ?? ''" update.bind="this.setRunning"/>
        </label>
        <div t-if="this.canKeep" class="o_owlboard_question o_owlboard_ask_keep" role="group" t-att-aria-label="this.titles.keep">
            <span t-out="this.titles.keep"/>
            <div class="o_owlboard_pair">
                <Choice choices="this.rules" value="this.rule" label="this.titles.keep" update.bind="this.setRule"/>
                <NumberInput t-if="this.hasBound" value="this.bound" isRatio="this.facts.isRatio" label="this.titles.bound" update.bind="this.setBound"/>
            </div>
        </div>`;
    static components = { Choice, NumberInput };
    static props = { query: Object, source: Object, update: Function };

    declare catalog: Catalog;
    /** The sign that was chosen, while its number is yet to be typed. */
    declare state: { sign: string };
    readonly titles = {
        running: `${_t("Each point")}`,
        keep: `${_t("Keep")}`,
        bound: `${_t("Figure")}`,
    };
    readonly runs: Choices = [
        ["", _t("By itself")],
        ["period", _t("Running total of the period")],
        ["all", _t("Balance, from the first record")],
    ];

    setup() {
        this.catalog = useCatalog();
        this.state = useState({ sign: "" });
    }

    get facts() {
        return this.catalog.factsOf(this.props.query);
    }

    private edit(patch: Partial<Query>) {
        this.props.update((latest) => latest && editedQuery(latest, patch));
    }

    get canRun(): boolean {
        const { query, source } = this.props;
        const { addsUp, isBalance } = this.facts;
        return (
            Boolean(source.running) &&
            addsUp &&
            !isBalance &&
            canRun({ ...query, limit: undefined })
        );
    }

    setRunning(running: string) {
        this.edit(
            running
                ? { running: running as Query["running"], limit: undefined }
                : { running: undefined },
        );
    }

    get canKeep(): boolean {
        const { query, source } = this.props;
        return source.limit && (canKeep(query) || Boolean(query.having));
    }

    get rule(): string {
        const { having = [] } = this.props.query;
        const [[subject, sign = ""] = [], ...more] = having;
        if (!subject) {
            return this.state.sign;
        }
        const named = Object.keys(BY_THE_PAST).find((name) => deepEqual(BY_THE_PAST[name], having));
        return named ?? (subject === "value" && !more.length && /^[<>]$/.test(sign) ? sign : OWN);
    }

    get rules(): Choices {
        const { rule } = this;
        const ofThePast: Choices = [
            ["lost", _t("Those with none now, but some before")],
            ["new", _t("Those with some now, but none before")],
            ["rising", _t("Those that rose")],
            ["falling", _t("Those that fell")],
        ];
        return [
            ["", _t("All groups")],
            [">", _t("Those above…")],
            ["<", _t("Those below…")],
            ...(this.facts.isDated || rule in BY_THE_PAST ? ofThePast : []),
            ...(rule === OWN ? ([[OWN, _t("As its file says")]] as Choices) : []),
        ];
    }

    get hasBound(): boolean {
        return [">", "<"].includes(this.rule);
    }

    get bound(): number | undefined {
        return this.hasBound ? this.props.query.having?.[0]?.[2] : undefined;
    }

    setRule(rule: string) {
        const { bound } = this;
        this.state.sign = [">", "<"].includes(rule) ? rule : "";
        this.edit({ having: BY_THE_PAST[rule] ?? this.testOf(this.state.sign, bound) });
    }

    setBound(bound: number | undefined) {
        this.state.sign = this.rule;
        this.edit({ having: this.testOf(this.rule, bound) });
    }

    private testOf(sign: string, bound: number | undefined): GroupTest[] | undefined {
        return sign && bound !== undefined ? [["value", sign as GroupTest[1], bound]] : undefined;
    }
}
