import { delimiter } from "node:path";
import { onExit } from "../lib/command.mjs";
import { LOOPBACK } from "../lib/ports.mjs";
import { findProgram } from "../lib/processes.mjs";
import { BROWSER_NAMES, ensureChromium } from "../setup/chromium.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Browser} Browser */

export async function launchBrowser() {
    const folders = [(await ensureChromium()) ?? [], (process.env.PATH ?? "").split(delimiter)];
    const executablePath = BROWSER_NAMES.map((name) => findProgram(name, folders.flat())).find(
        Boolean,
    );
    const { chromium } = await import("playwright-core");
    const browser = await chromium.launch({
        ...(executablePath ? { executablePath } : { channel: "chrome" }),
        args: ["--disable-background-networking", "--disable-quic"],
        handleSIGINT: false,
    });
    onExit(() => browser.close());
    return browser;
}

/**
 * A page of a user whose password is their login.
 * @param {Browser} browser
 * @param {number} port
 * @param {string} [login]
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export async function openPage(browser, port, login = "admin", options = {}) {
    const context = await browser.newContext({
        baseURL: `http://${LOOPBACK}:${port}`,
        viewport: { width: 1440, height: 900 },
        ...options,
    });
    context.setDefaultTimeout(120_000);
    const page = await context.newPage();
    await page.goto("/web/login?redirect=/web/health");
    await page.fill("input[name=login]", login);
    await page.fill("input[name=password]", login);
    await Promise.all([
        page.waitForURL("**/web/health"),
        page.press("input[name=password]", "Enter"),
    ]);
    return page;
}
