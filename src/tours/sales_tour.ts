import { cookie } from "@web/core/browser/cookie";
import { formatCurrency } from "@web/core/currency";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";

interface Sold {
    revenue: number;
    orders: number;
    sellers: number;
}

/** What tests/test_tour_sales.py computed with the ORM. */
function expected(): Record<"today" | "week" | "month", Sold> & { target: number } {
    const text = decodeURIComponent(String(cookie.get("owlboard_expected")).replace(/../g, "%$&"));
    return JSON.parse(text) as ReturnType<typeof expected>;
}

const REVENUE = "Revenue (untaxed)";

const money = (amount: number) =>
    formatCurrency(amount, user.activeCompany.currency_id).replace(/\s/g, " ");

const tile = (name: string) => `.o_owlboard_tile[aria-label="${name}"][aria-busy=false]`;

const shows = (trigger: string, text: string) => ({
    content: `${trigger} shows ${text}`,
    trigger,
    run(this: { anchor: HTMLElement }) {
        const shown = this.anchor.textContent.trim().replace(/\s/g, " ");
        if (shown !== text) {
            throw new Error(`Expected "${text}", found "${shown}"`);
        }
    },
});

const count = (selector: string, n: number) => ({ trigger: `${selector}:count(${n})` });

const figuresOf = ({ revenue, orders, sellers }: Sold) => [
    shows(`${tile(REVENUE)} .o_owlboard_value`, money(revenue)),
    shows(`${tile("Orders")} .o_owlboard_value`, String(orders)),
    shows(`${tile("Average order")} .o_owlboard_value`, money(revenue / orders)),
    count(`${tile("Top salespeople")} li`, Math.min(sellers, 3)),
    { trigger: ".o_owlboard_grid:not(:has(.o_owlboard_tile_error, [aria-busy=true]))" },
];

const backToTheWeek = [
    { trigger: ".breadcrumb-item a:contains(Sales)", run: "click" },
    shows(".o_owlboard_switcher", "Sales"),
    shows(".o_owlboard_period", "Last 7 days"),
];

registry.category("web_tour.tours").add("owlboard_sales", {
    steps: () => {
        const { today, week, month, target } = expected();
        return [
            ...figuresOf(month),
            shows(`${tile("Today's revenue")} .o_owlboard_value`, money(today.revenue)),
            shows(`${tile("Today's revenue")} .o_owlboard_target`, `of ${money(target)}`),
            { trigger: ".o_owlboard_period", run: "click" },
            { trigger: ".dropdown-item:contains(Last 7 days)", run: "click" },
            { trigger: ".o_owlboard_period:contains(Last 7 days)" },
            ...figuresOf(week),
            { trigger: `${tile(REVENUE)} .o_owlboard_value`, run: "click" },
            count(".o_list_view .o_data_row", week.orders),
            ...backToTheWeek,
            ...figuresOf(week),
            { trigger: `${tile("Top products")} li button`, run: "click" },
            { trigger: ".o_owlboard_dig_records", run: "click" },
            { trigger: ".o_list_view .o_data_row td[name=price_subtotal]" },
            ...backToTheWeek,
            {
                content: "The last point of the chart is today's, and opens by keyboard",
                trigger: `${tile("Revenue over time")} canvas`,
                run(this: { anchor: HTMLElement }) {
                    for (const key of ["End", "Enter"]) {
                        this.anchor.dispatchEvent(new KeyboardEvent("keydown", { key }));
                    }
                },
            },
            { trigger: ".o_owlboard_dig_records:focus", run: "press Enter" },
            count(".o_list_view .o_data_row", today.orders),
            ...backToTheWeek,
            ...figuresOf(week),
        ];
    },
});
