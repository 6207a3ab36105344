// A company's load on a production set-up. A promise that does not hold fails the command.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser, openPage } from "../browser/pages.mjs";
import { onExit } from "../lib/command.mjs";
import { ensureOrders } from "./databases.mjs";
import { WORKERS, deploy } from "./deployment.mjs";
import { fact, median } from "./lines.mjs";
import { logIn } from "./rpc_user.mjs";

/** @typedef {import("./rpc_user.mjs").Call} Call */
/** @typedef {Awaited<ReturnType<typeof deploy>>} Site */
/** @typedef {{board: number, queries: object[], order: object, upkeep: number}} Fixture */
/** @typedef {{value: number, error?: object, freshness: {rest_ms: number, is_behind: boolean}}} Result */
/** @typedef {{at: number, taken: number, rest: number}} Refresh */

const DATABASE = "bench_load";
const VIEWERS = 50;
// Odoo's bus is deaf for 50 s after PostgreSQL restarts, so the orders go on for longer than that.
const SECONDS = 230;
const ARRIVAL_SECONDS = 30;
// Before it, workers meet users for the first time. After it come the faults.
const STEADY = { from: 60, to: 160 };
const LONGEST_REST_MS = 30_000; // as in src/live/rounds.ts
const FAULT_SECONDS = { worker: STEADY.to, postgres: STEADY.to + 15 };
// Until each worker has replaced its pooled connections, Odoo itself answers with errors.
const OUTAGE_SECONDS = 25;

/** @type {(call: Call, queries: object[], isRefresh?: boolean) => Promise<Result>} */
async function firstFigure(call, queries, isRefresh = false) {
    const context = { owlboard_live: true, owlboard_background: isRefresh };
    const results = /** @type {Result[]} */ (
        await call("owlboard.metrics", "evaluate", [queries], context)
    );
    assert.deepEqual(
        results.filter(({ error }) => error),
        [],
    );
    return /** @type {Result} */ (results[0]);
}

/** @type {(call: Call, fixture: Fixture) => Promise<unknown>} */
const sell = async (call, { order }) =>
    call("sale.order", "action_confirm", [[await call("sale.order", "create", [order])]]);

/** @type {(site: Site, role: "primary" | "replica") => number} */
const scansOn = ({ postgres }, role) =>
    postgres.log(role).split("statement: WITH cells").length - 1;

/** @type {(site: Site, fixture: Fixture, viewers: Call[]) => Promise<void>} */
async function keepParts({ postgres }, { queries, upkeep }, viewers) {
    await postgres.ask("primary", `UPDATE ir_cron SET active = TRUE WHERE id = ${upkeep}`);
    // The first three stand for their kinds. Each salesperson has rules, and so parts, of their own.
    for (const call of viewers.filter((_call, at) => at < 3 || at % 3 === 2)) {
        await firstFigure(call, queries);
        await firstFigure(call, queries);
    }
    const waiting = "SELECT COUNT(*) FROM owlboard_question WHERE is_repeated AND is_due";
    for (let second = 0; (await postgres.ask("primary", waiting)) !== "0"; second++) {
        assert.ok(second < 600, "the scheduled action makes the parts");
        await sleep(1000);
    }
    assert.notEqual(await postgres.ask("primary", "SELECT COUNT(*) FROM owlboard_kept"), "0");
}

/** @type {(call: Call, fixture: Fixture) => Promise<void>} */
async function checkAgainstFresh(call, { queries }) {
    const figures = async (/** @type {object} */ context) =>
        /** @type {(Result & {rows: Result[]})[]} */ (
            await call("owlboard.metrics", "evaluate", [queries], context)
        ).map(({ value, rows }) => [value, rows.map((row) => row.value)]);
    assert.deepEqual(await figures({}), await figures({ owlboard_fresh: true }));
}

/**
 * Enough requests at once for every worker to answer some.
 * @type {(call: Call, fixture: Fixture) => Promise<Result[]>}
 */
const askEveryWorker = (call, { queries }) =>
    Promise.all(Array.from({ length: 4 * WORKERS }, () => firstFigure(call, queries)));

/** @type {(site: Site, fixture: Fixture, seller: Call, viewer: Call) => Promise<void>} */
async function checkReplica(site, fixture, seller, viewer) {
    const [{ value: before } = { value: NaN }] = await askEveryWorker(viewer, fixture);
    await site.postgres.ask("replica", "SELECT pg_wal_replay_pause()");
    await sell(seller, fixture);
    for (const { value } of await askEveryWorker(seller, fixture)) {
        assert.equal(value, before + 1, "users see their own change at once");
    }
    for (const { value, freshness } of await askEveryWorker(viewer, fixture)) {
        assert.ok(value === before + 1 || freshness.is_behind, "an old figure says so");
    }
    await site.postgres.ask("replica", "SELECT pg_wal_replay_resume()");
    await sleep(10_000);
    for (const { value } of await askEveryWorker(viewer, fixture)) {
        assert.equal(value, before + 1, "lag pins no figure");
    }
}

/**
 * Each viewer asks as often as a board does under a steady stream of signals.
 * @param {Site} site
 * @param {Fixture} fixture
 * @param {Call[]} sellers
 * @param {Call[]} viewers
 */
async function crowd(site, fixture, sellers, viewers) {
    const start = Date.now();
    const second = () => (Date.now() - start) / 1000;
    /** @type {{orders: number[], refreshes: Refresh[], errors: {at: number, error: unknown}[]}} */
    const tally = { orders: [], refreshes: [], errors: [] };
    /** @param {() => Promise<number>} turn gives the time to rest */
    async function repeat(turn) {
        while (second() < SECONDS) {
            await sleep(
                await turn().catch((error) => (tally.errors.push({ at: second(), error }), 2000)),
            );
        }
    }
    await Promise.all([
        ...sellers.map((call) =>
            repeat(async () => {
                const next = Date.now() + 1000 * sellers.length; // an order a second among them
                await sell(call, fixture);
                tally.orders.push(second());
                return Math.max(next - Date.now(), 0);
            }),
        ),
        ...viewers.map(async (call, at) => {
            await sleep((1000 * ARRIVAL_SECONDS * at) / viewers.length);
            await repeat(async () => {
                const asked = Date.now();
                const { freshness } = await firstFigure(call, fixture.queries, true);
                const taken = Date.now() - asked;
                const rest = Math.min(Math.max(1000, taken, freshness.rest_ms), LONGEST_REST_MS);
                tally.refreshes.push({ at: second(), taken, rest });
                return rest;
            });
        }),
        sleep(FAULT_SECONDS.worker * 1000).then(site.killWorker),
        sleep(FAULT_SECONDS.postgres * 1000).then(site.postgres.restart),
    ]);
    return tally;
}

/**
 * @param {Site} site
 * @param {import("playwright-core").Page} page
 * @returns {Promise<number>} the milliseconds until the page shows the present number of orders
 */
async function catchingUp(site, page) {
    const start = Date.now();
    const count = await site.postgres.ask(
        "primary",
        "SELECT COUNT(*) FROM sale_order WHERE company_id = 1",
    );
    await page.waitForFunction(
        (text) =>
            document.querySelector(".o_owlboard_value")?.textContent?.replace(/\D/g, "") === text,
        count,
    );
    return Date.now() - start;
}

/** @param {Refresh[]} refreshes */
function slowestOf(refreshes) {
    const times = refreshes.map(({ taken }) => taken).sort((a, b) => a - b);
    return times[Math.floor(times.length * 0.95)] ?? NaN;
}

/** @param {Refresh[]} refreshes */
function describe(refreshes) {
    const usual = median(refreshes.map(({ taken }) => taken));
    return `${refreshes.length} refreshes, median ${usual} ms, 95% within ${slowestOf(refreshes)} ms`;
}

/** @param {import("../setup/odoo.mjs").Odoo} odoo */
export async function measureLoad(odoo) {
    await odoo.cluster.drop(DATABASE);
    await odoo.cluster.copy(await ensureOrders(odoo, 100_000), DATABASE);
    onExit(() => odoo.cluster.drop(DATABASE));
    const logins = Array.from({ length: VIEWERS + 3 }, (_, at) => `load${at}`);
    const fixture = /** @type {Fixture} */ (
        await odoo.call(DATABASE, "bench.people.for_load", logins)
    );
    const site = await deploy(odoo, DATABASE);
    const users = await Promise.all(
        logins.slice(1).map((login) => logIn(site.port, DATABASE, login)),
    );
    const [seller, viewer] = /** @type {[Call, Call]} */ (users);
    await firstFigure(viewer, fixture.queries);
    const isOnReplica = scansOn(site, "replica") > 0 && scansOn(site, "primary") === 0;
    assert.ok(isOnReplica, "reads go to the replica");
    await checkReplica(site, fixture, seller, viewer);
    await keepParts(site, fixture, users.slice(2));
    await checkReplica(site, fixture, seller, viewer);

    const browser = await launchBrowser();
    const page = await openPage(browser, site.port, logins[0]);
    await page.goto(`/odoo/owlboard/${fixture.board}`);
    await page.getByText("Live", { exact: true }).waitFor();
    await sleep(5000);
    await sell(seller, fixture);
    const quiet = await catchingUp(site, page);

    const [sellers, viewers] = [users.slice(0, 2), users.slice(2)];
    const { orders, refreshes, errors } = await crowd(site, fixture, sellers, viewers);
    const afterwards = await catchingUp(site, page);
    await browser.close();
    await sleep(5000);
    for (const call of users.slice(2, 5)) {
        await checkAgainstFresh(call, fixture);
    }
    await site.stop();

    const isOutage = (/** @type {number} */ at) =>
        at >= FAULT_SECONDS.worker && at < FAULT_SECONDS.postgres + OUTAGE_SECONDS;
    assert.deepEqual(
        errors.filter(({ at }) => !isOutage(at)),
        [],
    );
    assert.doesNotMatch(
        site.postgres.log("primary"),
        /could not serialize.*\n.*STATEMENT:.*owlboard_(change|touch)/,
    );
    assert.doesNotMatch(
        site.postgres.log("replica"),
        /read-only transaction\n.*STATEMENT:.*(owlboard|cells)/,
    );
    const isSteady = (/** @type {number} */ at) => at >= STEADY.from && at < STEADY.to;
    const steady = refreshes.filter(({ at }) => isSteady(at));
    return [
        fact(
            `Another user's order on screen, with ${WORKERS} workers and a replica`,
            `${quiet} ms`,
            "at most 3,000",
            quiet <= 3000,
        ),
        fact(
            `${VIEWERS} viewers of three kinds, over ${STEADY.to - STEADY.from} s`,
            `${describe(steady)}, beside ${orders.filter(isSteady).length} orders; no figure left behind`,
            "95% within 1,000",
            slowestOf(steady) <= 1000,
        ),
        fact(
            "A board's rest between two of those refreshes",
            `median ${median(steady.map(({ rest }) => rest))} ms`,
        ),
        fact(
            `The same over ${SECONDS} s, with their arrival and the faults`,
            `${describe(refreshes)}, beside ${orders.length} orders`,
        ),
        fact(
            "A worker killed and PostgreSQL restarted meanwhile",
            `${errors.length} failed requests, none outside the outage; the board was current ${afterwards} ms after the last order`,
        ),
    ];
}
