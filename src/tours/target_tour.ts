import { registry } from "@web/core/registry";

const click = (trigger: string) => ({ trigger, run: "click" });
const cell = (row: string, column: string) => `input[aria-label="${row}, ${column}"]`;
const tile = (name: string) => `.o_owlboard_tile[aria-label="${name}"]`;
const REVENUE = tile("Revenue (untaxed)");
const TODAY = tile("Today's revenue");
const seller = (name: string, badge: string) => ({
    trigger: `${tile("Top salespeople")} .o_owlboard_row:contains(${name}) .o_owlboard_pace${badge}`,
});

function paste(trigger: string, rows: string[][]) {
    function run(this: { anchor: HTMLElement }) {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", rows.map((row) => `${row.join("\t")}\r\n`).join(""));
        this.anchor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }
    return { trigger, run };
}

const year = (text: string) => Array.from({ length: 12 }, () => text);
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const tours = registry.category("web_tour.tours");

/** The test's clock is at 15 April 2026, which is half of the month. */
tours.add("owlboard_set_targets", {
    steps: () => [
        { trigger: ".o_owlboard_target_dimension", run: "select user_id" },
        paste(cell("Ann", "Jan"), [
            ["Ann", "1"],
            ["Nobody Here", "2"],
        ]),
        { trigger: ".o_owlboard_target_faults:contains(Nobody Here)" },
        paste(cell("Ann", "Jan"), [
            ["Seller", ...MONTHS],
            ["Bob", ...year("3 000 €")],
            ["Ann", ...year("2.000,00")],
            ["Cy", "6.000", ...year("600").slice(1)],
        ]),
        { trigger: ".o_owlboard_target_faults:contains(Cy, Jan):contains(thousands or decimals)" },
        click(".o_owlboard_save_targets"),
        { trigger: ".o_owlboard_targets_status:contains(Not saved)" },
        { trigger: cell("Cy", "Jan"), run: "edit 600 && press Enter" },
        { trigger: ".o_owlboard_target_grid tfoot td:last:contains(67,200)" },
        click(".o_owlboard_save_targets"),
        { trigger: ".o_owlboard_targets:not(:has(.o_owlboard_discard_targets))" },
    ],
});

tours.add("owlboard_find_targets", {
    steps: () => [
        { trigger: `${cell("Cy", "Jan")}:value(600)`, run: "edit x && press ArrowRight" },
        { trigger: `${cell("Cy", "Feb")}:focus` },
        { trigger: ".o_owlboard_target_step", run: "select year" },
        { trigger: ".o_owlboard_target_step:value(month)" },
        click(".o_owlboard_discard_targets"),
        { trigger: `${cell("Cy", "Jan")}:value(600)` },
        {
            trigger: "body",
            run: () => location.assign("/odoo/owlboard-targets?year=2027&dimension=user_id"),
            expectUnloadPage: true,
        },
        { trigger: cell("Cy", "2027") },
    ],
});

tours.add("owlboard_managers_pace", {
    steps: () => [
        { trigger: `${REVENUE} .o_owlboard_tone_bad:contains(Behind by 1.3k)` },
        { trigger: `${REVENUE} .o_owlboard_target:contains(26% of 5.6k)` },
        { trigger: `${REVENUE} .o_owlboard_outlook:contains(2.8k):contains(on pace for 3k)` },
        seller("Ann", ".o_owlboard_tone_good:contains(60%)"),
        seller("Bob", ".o_owlboard_tone_bad:contains(10%)"),
        seller("Cy", ".o_owlboard_tone_bad:contains(0%)"),
        { trigger: `${tile("Revenue over time")} .o_owlboard_series:contains(Target)` },
        { trigger: `${TODAY} .o_owlboard_tone_bad .o_owlboard_target:contains(of 500)` },
        click(`${tile("Customers")} tbody button:first`),
        click(".o_owlboard_pick"),
        { trigger: `${REVENUE} .o_owlboard_no_target:contains(No target matches)` },
        { trigger: `${TODAY} .o_owlboard_target:contains(No target matches)` },
    ],
});

tours.add("owlboard_sellers_pace", {
    steps: () => [
        { trigger: `${REVENUE} .o_owlboard_tone_good:contains(Ahead by 200)` },
        { trigger: `${REVENUE} .o_owlboard_target:contains(60% of 2k)` },
        { trigger: `${tile("Top salespeople")} li:count(1)` },
        { trigger: `${TODAY} .o_owlboard_tone_neutral:contains(Of the company)` },
    ],
});
