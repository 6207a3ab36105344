// One database through the addon's whole life. The assertions are in tests/project/life_cycle.py.
import assert from "node:assert/strict";
import { openPage } from "../browser/pages.mjs";
import { createThrowawayDatabase } from "../database/throwaway.mjs";
import { ADDON, EXAMPLE } from "../lib/paths.mjs";
import { freePort } from "../lib/ports.mjs";
import { capture, lastLines } from "../lib/processes.mjs";
import { serve } from "../server/web_server.mjs";

const FAULT = / (ERROR|CRITICAL) | WARNING .*owlboard/;
// What the uninstall tells the administrator about the records that `customize` makes.
const NOTICES = [
    /res\.groups .* stays with its members/,
    /ir\.rule .*By hand.* may now allow less/,
    /base\.automation .*On starred.* was archived/,
    /ir\.model\.fields .* is deleted/,
];
const STANDARD_VIEWS = {
    "action-base.action_partner_form?view_type=kanban": ".o_kanban_record",
    "action-base.action_partner_form?view_type=list": ".o_data_row",
    "action-base.action_partner_form/1": ".o-mail-Chatter-topbar",
    "action-crm.crm_lead_action_pipeline?view_type=kanban": ".o_kanban_record .by_hand",
    settings: ".o_base_settings_view",
};

/**
 * @param {import("../setup/odoo.mjs").Odoo} odoo
 * @param {import("playwright-core").Browser} browser
 * @returns {Promise<Record<string, () => Promise<void>>>} each rests on those before it
 */
export async function lifeCycleChecks(odoo, browser) {
    const database = await createThrowawayDatabase(odoo, "mail");
    /** @param {string} log */
    const isClean = (log) =>
        assert.deepEqual(
            log.split("\n").filter((line) => FAULT.test(line)),
            [],
        );
    /** @param {string} option */
    const load = async (option) => isClean(await odoo.runTask(database, [option]));
    /**
     * @param {string} call
     * @param {RegExp[]} notices each must be logged, and is no fault
     */
    async function check(call, notices = []) {
        const input = `from odoo.addons.${ADDON}.tests.project import life_cycle\nlife_cycle.${call}\nenv.cr.commit()`;
        const options = { ...odoo.spawnOptions({ database }), input };
        const { exitCode, output } = await capture(
            odoo.python,
            ["-m", "odoo", "shell", "--no-http"],
            options,
        );
        assert.ok(!exitCode, lastLines(output));
        const lines = output.split("\n");
        isClean(lines.filter((line) => !notices.some((it) => it.test(line))).join("\n"));
        notices.forEach((notice) => assert.match(output, notice));
    }

    return {
        async "install on a bare database"() {
            await load(`--init=${ADDON}`);
            await check("check_bare(env)");
        },
        async "add Sales and CRM"() {
            await load(`--init=sale_management,crm,base_automation,${EXAMPLE}`);
            await check("check_with_sales(env)");
        },
        async "upgrade data of format 1"() {
            await check("store_format_1(env)");
            await load(`--update=${ADDON}`);
            await check("check_format_1(env)");
        },
        async "upgrade the apps under the reports"() {
            await load("--update=mail");
            await check("check_reports(env)");
        },
        async "uninstall Sales"() {
            await check('uninstall(env, "sale")');
            await check("check_without_sales(env)");
        },
        async "uninstall Owlboard"() {
            await check("customize(env)");
            await check(`uninstall(env, "${ADDON}")`, NOTICES);
            await check("check_gone(env)");
            await odoo.cluster.keepOffline(database);
            const port = await freePort();
            const server = await serve(odoo, database, port, []);
            const page = await openPage(browser, port);
            for (const [path, selector] of Object.entries(STANDARD_VIEWS)) {
                await page.goto(`/odoo/${path}`);
                await page.locator(selector).first().waitFor();
                assert.equal(
                    await page.locator(".o_error_dialog, [class*=owlboard]").count(),
                    0,
                    path,
                );
            }
            await page.context().close();
            await server.stop();
        },
    };
}
