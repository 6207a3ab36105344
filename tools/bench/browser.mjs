// What is measured in Chromium, on Odoo's demo data.
import { launchBrowser, openPage } from "../browser/pages.mjs";
import { freePort } from "../lib/ports.mjs";
import { serve } from "../server/web_server.mjs";
import { demoDatabase } from "./databases.mjs";
import { fact, median, within } from "./lines.mjs";

/** @typedef {import("../setup/odoo.mjs").Odoo} Odoo */
/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./lines.mjs").Line} Line */

const REFRESHES = 1000;

/**
 * @param {Odoo} odoo
 * @param {(open: (login?: string) => Promise<Page>) => Promise<Line[]>} work
 */
async function withDemo(odoo, work) {
    const port = await freePort();
    const server = await serve(odoo, await demoDatabase(odoo), port, []);
    const browser = await launchBrowser();
    try {
        return await work((login) => openPage(browser, port, login));
    } finally {
        await browser.close();
        await server.stop();
    }
}

/**
 * In the page: clicks, and waits until `count` elements match and nothing has happened for a second.
 * @param {{click: string, awaited: string, count: number}} what
 */
async function timeClick({ click, awaited, count }) {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
    const start = performance.now();
    let [painted, last] = [0, start];
    new MutationObserver(() => {
        const isThere = document.querySelectorAll(awaited).length >= count;
        requestAnimationFrame(() =>
            setTimeout(() => {
                last = performance.now();
                painted ||= isThere ? last : 0;
            }),
        );
    }).observe(document.body, { childList: true, subtree: true, characterData: true });
    performance.clearResourceTimings();
    /** @type {HTMLElement} */ (document.querySelector(click)).click();
    const calls = () =>
        /** @type {PerformanceResourceTiming[]} */ (
            performance.getEntriesByType("resource")
        ).filter(({ name }) => name.includes("/call_kw/"));
    while (
        !painted ||
        performance.now() < Math.max(last, ...calls().map((it) => it.responseEnd)) + 1000
    ) {
        if (performance.now() > start + 60_000) {
            throw new Error(`${awaited} did not appear.`);
        }
        await pause();
    }
    /** @param {string} method */
    const served = (method) =>
        calls()
            .filter(({ name }) => name.endsWith(method))
            .reduce((sum, call) => sum + call.responseStart - call.requestStart, 0);
    return {
        painted: painted - start,
        settled: last - start,
        view: served("web_read_group"),
        legend: served("read_view"),
    };
}

/**
 * @param {number} turns after one to warm up
 * @param {...() => ReturnType<typeof timeClick>} sides ours, then theirs
 */
async function alternate(turns, ...sides) {
    /** @type {Awaited<ReturnType<typeof timeClick>>[][]} */
    const times = [[], []];
    for (let turn = 0; turn <= turns; turn++) {
        for (const [at, side] of sides.entries()) {
            times[at]?.push(await side());
        }
    }
    /** @param {keyof Awaited<ReturnType<typeof timeClick>>} key */
    return (key) => {
        const [ours = NaN, theirs = NaN] = times.map((own) =>
            median(own.slice(1).map((it) => it[key])),
        );
        return { ours, theirs };
    };
}

/**
 * A newly loaded client, at rest, with the menu of apps open.
 * @param {Page} page
 */
async function openApps(page) {
    await page.goto("/odoo/action-base.action_res_bank_form");
    await page.waitForSelector(".o_list_view");
    await page.click(".o_navbar_apps_menu button");
    await page.waitForTimeout(1000);
}

/** @param {Odoo} odoo */
export async function measureKanban(odoo) {
    const action = Number(await odoo.call(await demoDatabase(odoo), "bench.people.for_kanban"));
    return withDemo(odoo, async (open) => {
        const sides = [await open("cued"), await open("plain")].map((page) => async () => {
            await page.goto("/odoo/action-base.action_res_bank_form");
            await page.waitForSelector(".o_list_view");
            await page.evaluate((id) => {
                document.body.insertAdjacentHTML(
                    "beforeend",
                    `<a id="go" href="/odoo/action-${id}"></a>`,
                );
            }, action);
            await page.waitForTimeout(1000);
            return page.evaluate(timeClick, {
                click: "#go",
                awaited: ".o_kanban_record",
                count: 200,
            });
        });
        const found = await alternate(21, ...sides);
        return [
            within("Kanban of 200 cards with cues, on the server", found("view"), 1.15),
            within("The same, until painted", found("painted"), 1.15),
            fact("Its legend, a request after that", `${found("legend").ours.toFixed(0)} ms`),
        ];
    });
}

/** @param {Odoo} odoo */
export function measureOpening(odoo) {
    return withDemo(odoo, async (open) => {
        const page = await open();
        /** @type {(menu: string, awaited: string) => () => ReturnType<typeof timeClick>} */
        const side = (menu, awaited) => async () => {
            await openApps(page);
            const click = `.o_app[data-menu-xmlid="${menu}"]`;
            return page.evaluate(timeClick, { click, awaited, count: 4 });
        };
        const found = await alternate(
            9,
            side("web_owlboard.menu_root", ".o_owlboard_tile canvas"),
            side("spreadsheet_dashboard.spreadsheet_dashboard_menu_root", ".o-figure canvas"),
        );
        return [
            within(
                "Menu click to figures drawn, against Odoo's Sales dashboard",
                found("settled"),
                0.5,
            ),
        ];
    });
}

/** @param {Odoo} odoo */
export function measureHeap(odoo) {
    return withDemo(odoo, async (open) => {
        const page = await open();
        await page.goto("/odoo/owlboard");
        await page.waitForSelector(".o_owlboard_tile canvas");
        const tools = await page.context().newCDPSession(page);
        /** @param {number} count */
        async function kilobytesAfter(count) {
            for (let done = 0; done < count; done++) {
                const answered = page.waitForResponse("**/owlboard.metrics/evaluate");
                await page.evaluate(() =>
                    document
                        .querySelector(".o_owlboard_refresh")
                        ?.dispatchEvent(new Event("click")),
                );
                await (await answered).finished();
                await page.evaluate(() => new Promise(requestAnimationFrame));
            }
            await page.waitForTimeout(2000);
            await tools.send("HeapProfiler.collectGarbage");
            return (await tools.send("Runtime.getHeapUsage")).usedSize / 1000;
        }
        // Compiled code is on the heap too, and takes a while to settle.
        const theirs = await kilobytesAfter(200);
        const ours = await kilobytesAfter(REFRESHES);
        return [
            within(
                "Heap after 1,000 more refreshes, against the first 200",
                { ours, theirs },
                1.05,
                "KB",
            ),
        ];
    });
}
