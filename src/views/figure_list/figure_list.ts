/** The list that a click on a figure opens. Odoo totals one page; this totals all the records. */
import { Component, useEffect, xml } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { ListController } from "@web/views/list/list_controller";
import { ListRenderer } from "@web/views/list/list_renderer";
import { useDrillDown } from "@web_owlboard/core/drill_down_hook";
import type { ListedFigure, ListedFormula, Measured } from "@web_owlboard/core/drill_down_hook";
import { formatValue, measureTitle } from "@web_owlboard/core/format";
import { countOfRecords } from "@web_owlboard/core/record_names";
import { useResults } from "@web_owlboard/core/results_hook";
import type { AnyQuery, Domain, Figure, Query, Result, Unit } from "@web_owlboard/core/types";
import { controllerName } from "@web_owlboard/loader/view_types";

interface List {
    resModel: string;
    domain: Domain;
    context: { owlboard_figure?: string };
    selection: unknown[];
}

type Totals = Record<string, { value: string; help: string }>;

function queryOf(model: string, domain: Domain, measured: Measured = {}): Query {
    const { measure, also, rate, date_field, negate } = measured;
    return { model, domain, measure, also, rate, date_field, negate };
}

function formulaQuery({ text, parts }: ListedFormula): AnyQuery {
    const queries = Object.entries(parts).map(
        ([name, part]) => [name, queryOf(part.model, part.domain, part.measured)] as const,
    );
    return { formula: text, queries: Object.fromEntries(queries) };
}

const figureIn = (result?: Result) => (result && !("error" in result) ? result : undefined);

function withUnit({ measure, currency_id }: Unit, unit?: Unit["measure"]["unit"]): Unit {
    return unit ? { measure: { ...measure, unit }, currency_id: false } : { measure, currency_id };
}

class TotalsRenderer extends ListRenderer {
    static props = [...ListRenderer.props, "totals"];

    computeAggregates() {
        const { list, totals } = this.props as unknown as { list: List; totals: Totals };
        return list.selection.length ? super.computeAggregates() : totals;
    }
}

class FigureRenderer extends Component<{ list: List }> {
    static template = "web_owlboard.FigureList";
    static components = { TotalsRenderer: TotalsRenderer as unknown as typeof Component };
    static props = ["*"];

    declare results: ReturnType<typeof useResults<List>>;
    declare drillDown: ReturnType<typeof useDrillDown>;
    declare listed: ListedFigure;
    private loads = 0;

    setup() {
        this.listed = JSON.parse(this.props.list.context.owlboard_figure ?? "{}") as ListedFigure;
        this.results = useResults<List>();
        this.drillDown = useDrillDown();
        useEffect(
            () => this.load(),
            () => [this.props.list],
        );
    }

    private load() {
        const { list } = this.props;
        const { measured, formula } = this.listed;
        const main = queryOf(list.resModel, list.domain, measured);
        const queries = { main, ...(formula && { formula: formulaQuery(formula) }) };
        void this.results.load(list, queries, this.loads++);
    }

    get figure(): Figure | undefined {
        return figureIn(this.results.state.answer?.results.main);
    }

    get problem(): string {
        const { answer, failure } = this.results.state;
        const result = answer?.results.main;
        const warnings = this.figure?.warnings.map(({ message }) => message).join(" ");
        return result && "error" in result ? result.error.message : (failure ?? warnings ?? "");
    }

    private get measures() {
        const { figure } = this;
        const { measure, also = [], units, name, negate } = this.listed.measured ?? {};
        return (figure ? [figure, ...(figure.also ?? [])] : []).flatMap((own, at) => {
            const spec = at ? also[at - 1] : measure;
            const unit = withUnit(own, units?.[at]);
            const help = (!at && name) || measureTitle(spec, unit);
            const value = formatValue(own.value, unit);
            // A column's total has the sign of the amounts above it.
            const total = !at && negate && own.value ? formatValue(-own.value, unit) : value;
            return spec?.includes(":") ? { spec, help, value, total } : [];
        });
    }

    get totals(): Totals {
        const columns = this.measures.map(({ spec, help, total: value }) => [
            spec.split(":")[0],
            { help, value },
        ]);
        return Object.fromEntries(columns.reverse()) as Totals;
    }

    get notes(): string[] {
        const { notes = [], measured } = this.listed;
        return measured?.negate ? [...notes, _t("The list has the opposite sign")] : notes;
    }

    get summary(): string[] {
        const { figure } = this;
        const values = this.measures.map(({ help: name, value }) =>
            _t("%(name)s: %(value)s", { name, value }),
        );
        return figure ? [...values, countOfRecords(figure.count, figure.records)] : [];
    }

    get formula() {
        const { formula } = this.listed;
        const result = figureIn(this.results.state.answer?.results.formula);
        if (!formula || !result) {
            return null;
        }
        const total = formatValue(result.value, withUnit(result, formula.unit));
        return {
            text: `${formula.words ?? formula.text} = ${total}`,
            parts: Object.entries(result.parts ?? {}).map(([key, part]) => {
                const { name = key, units } = formula.parts[key]?.measured ?? {};
                const value = formatValue(part.value, withUnit(part, units?.[0]));
                const text = _t("%(name)s: %(value)s", { name, value });
                return { name: key, text, isShown: key === formula.shown };
            }),
        };
    }

    showPart(shown: string) {
        const { formula, listView, notes } = this.listed;
        const part = formula?.parts[shown];
        if (formula && part && shown !== formula.shown) {
            const records = { ...part, name: formula.title, formula: { ...formula, shown } };
            void this.drillDown({ listView, ...records, notes }, { replace: true });
        }
    }
}

class FigureList extends Component {
    static template = xml`<ListController t-props="this.controllerProps"/>`;
    static components = { ListController: ListController as unknown as typeof Component };
    static props = ["*"];

    get controllerProps(): object {
        return { ...(this.props as object), Renderer: FigureRenderer };
    }
}

registry.category("lazy_components").add(controllerName("figure_list"), FigureList);
