// Generated from src/tours/sales_tour.ts by build.mjs. Do not edit.
import { cookie } from "@web/core/browser/cookie";
import { formatCurrency } from "@web/core/currency";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
function expected() {
  const text = decodeURIComponent(String(cookie.get("owlboard_expected")).replace(/../g, "%$&"));
  return JSON.parse(text);
}
const REVENUE = "Revenue (untaxed)";
const money = (amount) => formatCurrency(amount, user.activeCompany.currency_id).replace(/\s/g, " ");
const tile = (name) => '.o_owlboard_tile[aria-label="'.concat(name, '"][aria-busy=false]');
const shows = (trigger, text) => ({
  content: "".concat(trigger, " shows ").concat(text),
  trigger,
  run() {
    const shown = this.anchor.textContent.trim().replace(/\s/g, " ");
    if (shown !== text) {
      throw new Error('Expected "'.concat(text, '", found "').concat(shown, '"'));
    }
  }
});
const count = (selector, n) => ({ trigger: "".concat(selector, ":count(").concat(n, ")") });
const figuresOf = ({ revenue, orders, sellers }) => [
  shows("".concat(tile(REVENUE), " .o_owlboard_value"), money(revenue)),
  shows("".concat(tile("Orders"), " .o_owlboard_value"), String(orders)),
  shows("".concat(tile("Average order"), " .o_owlboard_value"), money(revenue / orders)),
  count("".concat(tile("Top salespeople"), " li"), Math.min(sellers, 3)),
  { trigger: ".o_owlboard_grid:not(:has(.o_owlboard_tile_error, [aria-busy=true]))" }
];
const backToTheWeek = [
  { trigger: ".breadcrumb-item a:contains(Sales)", run: "click" },
  shows(".o_owlboard_switcher", "Sales"),
  shows(".o_owlboard_period", "Last 7 days")
];
registry.category("web_tour.tours").add("owlboard_sales", {
  steps: () => {
    const { today, week, month, target } = expected();
    return [
      ...figuresOf(month),
      shows("".concat(tile("Today's revenue"), " .o_owlboard_value"), money(today.revenue)),
      shows("".concat(tile("Today's revenue"), " .o_owlboard_target"), "of ".concat(money(target))),
      { trigger: ".o_owlboard_period", run: "click" },
      { trigger: ".dropdown-item:contains(Last 7 days)", run: "click" },
      { trigger: ".o_owlboard_period:contains(Last 7 days)" },
      ...figuresOf(week),
      { trigger: "".concat(tile(REVENUE), " .o_owlboard_value"), run: "click" },
      count(".o_list_view .o_data_row", week.orders),
      ...backToTheWeek,
      ...figuresOf(week),
      { trigger: "".concat(tile("Top products"), " li button"), run: "click" },
      { trigger: ".o_owlboard_dig_records", run: "click" },
      { trigger: ".o_list_view .o_data_row td[name=price_subtotal]" },
      ...backToTheWeek,
      {
        content: "The last point of the chart is today's, and opens by keyboard",
        trigger: "".concat(tile("Revenue over time"), " canvas"),
        run() {
          for (const key of ["End", "Enter"]) {
            this.anchor.dispatchEvent(new KeyboardEvent("keydown", { key }));
          }
        }
      },
      { trigger: ".o_owlboard_dig_records:focus", run: "press Enter" },
      count(".o_list_view .o_data_row", today.orders),
      ...backToTheWeek,
      ...figuresOf(week)
    ];
  }
});
