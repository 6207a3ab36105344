// npm run screenshots: remakes the pictures of the manual and of the store's page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser, openPage } from "./browser/pages.mjs";
import { SCREENS, show } from "./browser/screens.mjs";
import { openShowroom } from "./browser/showroom.mjs";
import { runCommand } from "./lib/command.mjs";
import { listFiles } from "./lib/files.mjs";
import { ROOT } from "./lib/paths.mjs";
import { Odoo } from "./setup/odoo.mjs";

const STORE = join(ROOT, "static", "description");

runCommand(async () => {
    const { port, boards } = await openShowroom(await Odoo.setUp(), { datedToday: true });
    const read = (/** @type {string} */ path) => readFileSync(join(ROOT, path), "utf8");
    const manual = ["README.md", ...listFiles(ROOT, "docs").filter((it) => it.endsWith(".md"))];
    const readers = {
        [join(ROOT, "docs", "images")]: manual.map(read).join(),
        [STORE]: read("static/description/index.html"),
    };
    const page = await openPage(await launchBrowser(), port);
    for (const [name, screen] of Object.entries(SCREENS)) {
        const mention = new RegExp(`["/]${name}\\.png`);
        const folders = Object.keys(readers).filter((folder) =>
            mention.test(readers[folder] ?? ""),
        );
        if (folders.length) {
            await page.setViewportSize({ width: 1440, height: screen.height ?? 900 });
            await show(page, screen, boards);
        }
        for (const folder of folders) {
            await page.screenshot({ path: join(folder, `${name}.png`) });
            console.log(join(folder, `${name}.png`));
        }
    }
    await page.setViewportSize({ width: 2200, height: 1100 });
    await show(page, /** @type {import("./browser/screens.mjs").Screen} */ (SCREENS.wall), boards);
    await page.waitForTimeout(5000); // until the wall hides its buttons
    await page.screenshot({ path: join(STORE, "cover.png") });
});
