import { Component, markRaw, onWillStart, useState } from "@odoo/owl";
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

interface Props {
    action: { params?: Partial<Record<keyof Choice, unknown>> };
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
        const { indicator, year, dimension } = this.props.state ?? this.props.action.params ?? {};
        onWillStart(() =>
            this.model.start({
                ...{ indicator: String(indicator), dimension: String(dimension ?? "") },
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

    get messages(): string[] {
        return [...this.model.problems, ...(this.model.grid?.faults ?? [])];
    }

    async choose(change: Partial<Choice>, select?: HTMLSelectElement) {
        if (await this.model.save()) {
            await this.model.open({ step: false, ...change });
            const { indicator, year, dimension } = this.model.choice;
            this.props.updateActionState({ indicator, year, dimension: dimension || undefined });
        } else if (select) {
            select.selectedIndex = [...select.options].findIndex((it) => it.defaultSelected);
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

    /** Enter and the arrows go up and down, as in a spreadsheet. */
    onKeydown(event: KeyboardEvent) {
        const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.shiftKey ? -1 : 1 }[event.key];
        const input = event.target as HTMLInputElement;
        const cell = input.closest("td");
        if (step && cell && input.matches("tbody input")) {
            event.preventDefault();
            const row =
                cell.closest("table")?.rows[
                    (cell.parentElement as HTMLTableRowElement).rowIndex + step
                ];
            input.blur();
            const next =
                row?.cells[cell.cellIndex]?.querySelector<HTMLInputElement>("input") ?? input;
            next.focus();
            next.select();
        }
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
