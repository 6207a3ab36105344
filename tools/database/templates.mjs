// Templates hold Odoo's apps without the addon, so a change to the addon never outdates them.
import { ToolError } from "../lib/command.mjs";
import { withLock } from "../lib/locks.mjs";
import { digest } from "../lib/paths.mjs";
import { step } from "../lib/steps.mjs";

/** @typedef {import("../setup/odoo.mjs").Odoo} Odoo */
/** @typedef {keyof typeof TEMPLATES} TemplateKind */

const APPS = "sale_management,crm,project,purchase,stock,account,hr";
const FURTHER_APPS =
    "mrp,point_of_sale,hr_timesheet,hr_expense,hr_holidays,hr_attendance,hr_recruitment," +
    "hr_skills,fleet,maintenance,event,website_sale,mass_mailing,im_livechat,survey,repair," +
    "lunch,sale_margin";

const TEMPLATES = {
    mail: { label: "mail alone", args: ["--init=mail"] },
    apps: {
        label: "the business apps and demo data",
        args: [`--init=${APPS}`, "--with-demo"],
    },
    all_apps: {
        label: "every app and demo data",
        args: [`--init=${APPS},${FURTHER_APPS}`, "--with-demo"],
    },
    guest: {
        label: "the apps whose own tests are run",
        args: ["--init=hr,crm,project,sale,calendar"],
    },
};
// Odoo builds every asset bundle before a browser test; most can be built once, here.
const BUILD_BUNDLES = 'env["ir.qweb"]._pregenerate_assets_bundles(); env.cr.commit()';

export const today = () => new Date().toLocaleDateString("sv");

/** @returns {TemplateKind} */
export function chosenTemplate() {
    const text = process.env.OWLBOARD_TEMPLATE || "apps";
    if (text !== "mail" && text !== "apps" && text !== "all_apps") {
        throw new ToolError(
            `OWLBOARD_TEMPLATE must be "apps", "all_apps" or "mail", not "${text}".`,
        );
    }
    return text;
}

/**
 * @param {Odoo} odoo
 * @param {TemplateKind} kind
 * @param {string} template
 */
async function buildTemplate(odoo, kind, template) {
    await odoo.cluster.drop(template);
    await odoo.runTask(template, TEMPLATES[kind].args);
    await odoo.runPython(template, BUILD_BUNDLES);
    // The note comes last: a template without one was interrupted.
    await odoo.cluster.setNote(template, today());
}

/**
 * Copies a template into a new database, building the template first if need be.
 * @param {Odoo} odoo
 * @param {TemplateKind} kind
 * @param {string} database
 * @param {{datedToday?: boolean}} [options] demo records are dated from the day of their install
 */
export async function copyTemplate(odoo, kind, database, { datedToday = false } = {}) {
    const { label, args } = TEMPLATES[kind];
    const template = `template_${kind}_${digest(odoo.source.key, ...args)}`;
    await withLock(template, async () => {
        const builtOn = (await odoo.cluster.list()).get(template);
        if (!builtOn || (datedToday && args.includes("--with-demo") && builtOn !== today())) {
            await step(`Building a database with ${label}`, () =>
                buildTemplate(odoo, kind, template),
            );
        }
        await odoo.cluster.copy(template, database);
    });
}
