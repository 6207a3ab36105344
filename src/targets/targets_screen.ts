import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
import { router } from "@web/core/browser/router";
import { getCurrency } from "@web/core/currency";
import { _t } from "@web/core/l10n/translation";
import { RecordSelector } from "@web/core/record_selectors/record_selector";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import { useSetupAction } from "@web/search/action_hook";
import { Layout } from "@web/search/layout";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { percentScale, timeUnitName } from "@web_owlboard/core/format";
import { TARGETS_SCREEN } from "@web_owlboard/loader/targets_action";
import type { Row, TargetGrid } from "./target_grid";
import { TargetsModel } from "./targets_model";
import type { Choice } from "./targets_model";

type Wanted = Partial<Record<keyof Choice, unknown>>;

const MOVES: Record<string, [number, number]> = {
    ArrowDown: [1, 0],
    ArrowUp: [-1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
};

interface Props {
    action: { params?: Wanted; path?: string };
    state?: Partial<Choice>;
    className?: string;
    updateActionState: (state: object) => void;
}

/** As a form does, it saves before it shows something else, and stays if that fails. */
export class TargetsScreen extends Component<Props> {
    static template = "web_owlboard.TargetsScreen";
    static components = { Layout, RecordSelector };
    static props = { ...standardActionServiceProps };

    declare model: TargetsModel;
    declare tools: { bySeasons: boolean; source: "last_results" | "last_targets"; percent: number };
    declare action: ReturnType<typeof useService<"action">>;
    declare names: ReturnType<typeof useService<"name">>;
    readonly steps = [
        ["month", _t("Month")],
        ["quarter", _t("Quarter")],
        ["year", _t("Year")],
    ];

    setup() {
        this.model = useState(new TargetsModel(markRaw(useService("orm"))));
        this.tools = useState({ bySeasons: false, source: "last_results", percent: 0 });
        this.action = useService("action");
        this.names = useService("name");
        // Odoo hands a URL's query to no action that is a record.
        const url = router.current.action === this.props.action.path ? router.current : null;
        const wanted: Wanted = this.props.state ?? url ?? this.props.action.params ?? {};
        const { indicator, year, dimension } = wanted;
        onWillStart(() =>
            this.model.start({
                indicator: String(indicator),
                ...(typeof dimension === "string" && { dimension }),
                ...(Number.isInteger(Number(year)) && { year: Number(year) }),
            }),
        );
        useSetupAction({
            getLocalState: () => ({ ...this.model.choice }),
            beforeLeave: () => this.model.save(),
            beforeUnload: (event: Event) => this.isDirty && event.preventDefault(),
        });
    }

    get grid(): TargetGrid {
        return this.model.grid as TargetGrid;
    }

    get isDirty(): boolean {
        return Boolean(this.model.grid?.changed.length);
    }

    get apps() {
        const { offers } = this.model;
        const apps = [...new Set(offers.map(({ app }) => app || ""))];
        return apps.map((app) => ({ app, offers: offers.filter((it) => (it.app || "") === app) }));
    }

    get dimensions() {
        return (
            this.model.offer?.dimensions.filter(
                ({ name, relation }) => relation && name !== "company_id",
            ) ?? []
        );
    }

    get holders(): string {
        return (
            this.dimensions.find(({ name }) => name === this.model.choice.dimension)?.label ??
            _t("Company")
        );
    }

    get unitName(): string {
        const { unit } = this.grid.stored;
        const symbol = unit.currency_id && getCurrency(unit.currency_id)?.symbol;
        return percentScale(unit) ? "%" : symbol || timeUnitName(unit.measure.unit);
    }

    /** Empty if last year has ended, so that its results are what their name says. */
    get lastYearNote(): string {
        const { from, to } = this.grid.stored.last_days;
        const month = (day: string) =>
            luxon.DateTime.fromISO(day).toLocaleString({ month: "long", year: "numeric" });
        return to === `${this.grid.year - 1}-12-31`
            ? ""
            : _t("Last year is not over, so results and seasons are those of %(from)s to %(to)s.", {
                  from: month(from),
                  to: month(to),
              });
    }

    get messages(): string[] {
        return [...this.model.problems, ...(this.model.grid?.faults ?? [])];
    }

    async choose(change: Partial<Choice>, select?: HTMLSelectElement) {
        if (await this.model.save()) {
            await this.model.open({ step: false, ...change });
            const { indicator, year, dimension } = this.model.choice;
            this.props.updateActionState({ indicator, year, dimension: dimension || undefined });
        } else if (select) {
            const shown = { ...this.model.choice, step: this.grid.stored.step };
            select.value = String(shown[Object.keys(change)[0] as keyof Choice]);
        }
    }

    setCell(row: Row, at: number, input: HTMLInputElement) {
        const cell = this.grid.read(input.value);
        row.cells[at] = cell;
        input.value = cell.text;
    }

    setYear(row: Row, input: HTMLInputElement) {
        const { value, error } = this.grid.read(input.value);
        this.model.problems = error ? [error] : [];
        if (!error) {
            this.grid.spreadYear(row, value, this.tools.bySeasons);
        }
        input.value = this.grid.format(this.grid.yearOf(row));
    }

    copyLastYear() {
        const copied = this.grid.copyLastYear(this.tools.source, this.tools.percent);
        this.model.problems = copied ? [] : [_t("Last year has nothing to copy.")];
    }

    async addRow(id: number | false) {
        const { grid } = this;
        if (id && grid.stored.model) {
            const names = await this.names.loadDisplayNames(grid.stored.model, [id]);
            grid.rowFor(id, String(names[id]));
        }
    }

    onPaste(event: ClipboardEvent, row: number, column: number) {
        const text = event.clipboardData?.getData("text/plain") ?? "";
        if (/[\t\n\r]/.test(text)) {
            event.preventDefault();
            void this.model.paste(text, [row, column]);
        }
    }

    /** Enter and the arrows move as in a spreadsheet. Sideways, the caret first reaches its end. */
    onKeydown(event: KeyboardEvent) {
        const input = event.target as HTMLInputElement;
        const cell = input.closest("td");
        const key = event.key === "Enter" ? (event.shiftKey ? "ArrowUp" : "ArrowDown") : event.key;
        const [down = 0, right = 0] = MOVES[key] ?? [];
        const isAtEnd =
            right < 0 ? input.selectionStart === 0 : input.selectionEnd === input.value.length;
        if (!cell || !(down || (right && isAtEnd && !event.shiftKey))) {
            return;
        }
        event.preventDefault();
        const { rowIndex } = cell.parentElement as HTMLTableRowElement;
        const row = cell.closest("table")?.rows[rowIndex + down];
        input.blur();
        const next =
            row?.cells[cell.cellIndex + right]?.querySelector<HTMLInputElement>("input") ?? input;
        next.focus();
        next.select();
    }

    save() {
        // Alt+S leaves the focus in a cell, whose text has not been read yet.
        (document.activeElement as HTMLElement | null)?.blur();
        return this.model.save();
    }

    openList() {
        void this.action.doAction("web_owlboard.action_target_list");
    }
}

registry.category("lazy_components").add(TARGETS_SCREEN, TargetsScreen as typeof Component);
