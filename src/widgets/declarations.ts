/** All that every page carries of the widgets. Their code comes with their first use. */
import { Component, onWillStart, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";

export type Options = Record<string, unknown>;

/** An entry of a widget's `supportedOptions`, by which its options are also checked. */
export interface OptionInfo {
    name: string;
    label: string;
    type: "field" | "string" | "number" | "boolean" | "list" | "domain" | "dict" | "any";
}

export const SUMMARY_OPTIONS: OptionInfo[] = [
    { name: "lines", type: "field", label: _t("Lines") },
    { name: "label", type: "field", label: _t("Name of a line") },
    { name: "quantity", type: "field", label: _t("Quantity") },
    { name: "unit", type: "field", label: _t("Unit") },
    { name: "amount", type: "field", label: _t("Amount") },
    { name: "fields", type: "list", label: _t("Other fields") },
    { name: "limit", type: "number", label: _t("Lines shown") },
];

/** `False` ties a tile or a board to no record. */
const LINK: OptionInfo = {
    name: "link",
    type: "field",
    label: _t("Its field that leads to the record"),
};
const OF: OptionInfo = { name: "of", type: "field", label: _t("Related record to use instead") };
/** A name, or `{'from': …, 'to': …}`. */
const PERIOD: OptionInfo = { name: "period", type: "any", label: _t("Period") };

export const KPI_OPTIONS: OptionInfo[] = [
    { name: "indicator", type: "string", label: _t("Indicator") },
    { name: "model", type: "string", label: _t("Model") },
    LINK,
    OF,
    { name: "measure", type: "string", label: _t("Measure") },
    { name: "domain", type: "domain", label: _t("Domain") },
    { name: "date_field", type: "string", label: _t("Date") },
    PERIOD,
    { name: "rate", type: "string", label: _t("Exchange rate") },
];

export const TILE_OPTIONS: OptionInfo[] = [
    { name: "kind", type: "string", label: _t("Kind") },
    { name: "title", type: "string", label: _t("Title") },
    { name: "height", type: "number", label: _t("Height") },
    { name: "menu", type: "boolean", label: _t("Menu") },
    { name: "options", type: "dict", label: _t("Options") },
    ...KPI_OPTIONS,
    { name: "compare", type: "any", label: _t("Compare with") },
    { name: "groupby", type: "domain", label: _t("Group by") },
    { name: "limit", type: "number", label: _t("Limit") },
    { name: "order", type: "string", label: _t("Order") },
    { name: "series_limit", type: "number", label: _t("Series") },
    { name: "running", type: "string", label: _t("Running total") },
    { name: "balance", type: "boolean", label: _t("Balance") },
    { name: "negate", type: "boolean", label: _t("Turn the sign") },
    { name: "having", type: "list", label: _t("Groups to keep") },
];

export const BOARD_OPTIONS: OptionInfo[] = [
    { name: "board", type: "any", label: _t("Board") },
    LINK,
    OF,
    PERIOD,
];

export const SPARKLINE_OPTIONS: OptionInfo[] = [
    ...KPI_OPTIONS,
    { name: "interval", type: "string", label: _t("Interval") },
];

export const NUMBERS = ["integer", "float", "monetary"];
export const TARGET: OptionInfo = { name: "target", type: "field", label: _t("Target") };

export const COLOR_OPTIONS: OptionInfo[] = [
    { name: "domain", type: "domain", label: _t("Records to count") },
];

export const LINKABLE = ["char", "integer", "many2one"];
export const LINK_OPTIONS: OptionInfo[] = [
    { name: "route", type: "string", label: _t("Route") },
    { name: "param", type: "string", label: _t("Parameter") },
    { name: "text", type: "string", label: _t("Text") },
    { name: "target", type: "string", label: _t("Target") },
];

declare module "registries" {
    interface GlobalRegistryCategories {
        owlboard_widget_components: unknown;
    }
}

export const widgetComponents = registry.category("owlboard_widget_components");

function lazyWidget(name: string, bundle = "web_owlboard.assets_widgets") {
    return class LazyWidget extends Component {
        static template = xml`<t t-component="this.widget" t-props="this.props"/>`;
        static props = ["*"];

        setup() {
            if (!widgetComponents.contains(name)) {
                onWillStart(() => loadBundle(bundle));
            }
        }

        get widget() {
            return widgetComponents.get(name, undefined);
        }
    };
}

/** The fields that a widget's options name, as far as the server found the user may read them. */
function dependenciesOf(option: string, type: string) {
    return ({ options, attrs }: { options: Options; attrs?: { owlboard_fields?: string } }) => {
        if (attrs?.owlboard_fields) {
            return JSON.parse(attrs.owlboard_fields) as object[];
        }
        // An arch that did not come from the server is taken at its word.
        return typeof options[option] === "string" ? [{ name: options[option], type }] : [];
    };
}

const summary = {
    component: lazyWidget("SummaryWidget"),
    supportedOptions: SUMMARY_OPTIONS,
    // None: the server reads the lines, so that the view need not load them.
    fieldDependencies: [],
    extractProps: ({ options }: { options: Options }) => ({ options }),
};

registry
    .category("view_widgets")
    .add("owlboard_summary", { ...summary, listViewWidth: 48 } as never);
registry.category("fields").add("owlboard_summary", {
    ...summary,
    displayName: _t("Summary of lines"),
    supportedTypes: ["one2many", "many2many"],
    isEmpty: () => false,
    listViewWidth: 80,
} as never);

interface WidgetNode {
    options: Options;
    string?: string;
    attrs?: {
        title?: string;
        owlboard_title?: string;
        owlboard_model_field?: string;
        text?: string;
    };
}

for (const [name, displayName, supportedOptions, listViewWidth] of [
    ["owlboard_kpi", _t("Key figure"), KPI_OPTIONS, 110],
    ["owlboard_sparkline", _t("Sparkline"), SPARKLINE_OPTIONS, 200],
] as const) {
    const widget = {
        component: lazyWidget("FigureWidget"),
        supportedOptions,
        listViewWidth,
        fieldDependencies: dependenciesOf("of", "many2one"),
        extractProps: ({ options, string, attrs }: WidgetNode) => ({
            options,
            title: attrs?.title ?? string ?? "",
            hasTrend: name === "owlboard_sparkline",
            modelField: attrs?.owlboard_model_field,
        }),
    };
    registry.category("view_widgets").add(name, widget as never);
    registry
        .category("fields")
        .add(name, { ...widget, displayName, isEmpty: () => false } as never);
}

for (const [name, component, supportedOptions] of [
    ["owlboard_tile", "TileWidget", TILE_OPTIONS],
    ["owlboard_board", "BoardWidget", BOARD_OPTIONS],
] as const) {
    registry.category("view_widgets").add(name, {
        component: lazyWidget(component, "web_owlboard.assets_lazy"),
        supportedOptions,
        fieldDependencies: dependenciesOf("of", "many2one"),
        extractProps: ({ options, attrs }: WidgetNode) => ({
            options,
            title: attrs?.title ?? options.title ?? attrs?.owlboard_title ?? "",
        }),
    } as never);
}

registry.category("fields").add("owlboard_gauge", {
    component: lazyWidget("GaugeField"),
    displayName: _t("Gauge"),
    supportedTypes: NUMBERS,
    supportedOptions: [TARGET],
    isEmpty: () => false,
    listViewWidth: [150, 260],
    fieldDependencies: dependenciesOf("target", "float"),
    extractProps: ({ options }: { options: Options }) => ({ options }),
} as never);

registry.category("fields").add("owlboard_color", {
    component: lazyWidget("ColorField"),
    displayName: _t("Color pills"),
    supportedTypes: ["integer"],
    supportedOptions: COLOR_OPTIONS,
    fieldDependencies: [],
    isEmpty: () => false,
    extractProps: (
        { options, viewType }: { options: Options; viewType: string },
        { readonly }: { readonly: boolean },
    ) => ({
        options,
        isFolded: viewType === "kanban",
        // A card is never in edition, and saves at once.
        ...(viewType === "kanban" && { readonly }),
    }),
} as never);

registry.category("fields").add("owlboard_link", {
    component: lazyWidget("LinkField"),
    displayName: _t("Link"),
    supportedTypes: LINKABLE,
    supportedOptions: LINK_OPTIONS,
    extractProps: ({ options, attrs }: WidgetNode) => ({ options, text: attrs?.text }),
} as never);
