/** A seeded random walk through edit mode. The test hands over its seed and length in a cookie. */
import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";
import { BoardWalk } from "./walk/board_walk";
import { Walker } from "./walk/walker";
import type { Hands } from "./walk/walker";

/** Odoo allows a tour's step a minute at most, so the walk runs beside steps that wait for it. */
const WAIT_MS = 50_000;
const STEPS_PER_WAIT = 15;

async function walk(seed: number, length: number, hands: Hands) {
    const walker = new Walker(seed, hands);
    // Any error in the console ends the test at once, so each one has to tell the way to it.
    const { error } = console;
    console.error = (...parts: unknown[]) => error(...parts, `\n${walker.story}`);
    await new BoardWalk(walker).run(length);
}

function report(error: Error): never {
    console.error(error.stack);
    throw error;
}

registry.category("web_tour.tours").add("owlboard_walk", {
    steps: () => {
        const [seed = 0, length = 0] = String(cookie.get("owlboard_walk")).split(":").map(Number);
        let walking: Promise<void>;
        const wait = {
            trigger: "body",
            timeout: WAIT_MS + 5000,
            run: () => Promise.race([walking, new Promise((done) => setTimeout(done, WAIT_MS))]),
        };
        return [
            { trigger: ".o_owlboard_edit", run: "click" },
            {
                trigger: ".o_owlboard_first_tile",
                run(hands: Hands) {
                    walking = walk(seed, length, hands).catch(report);
                },
            },
            ...Array.from({ length: 2 + length / STEPS_PER_WAIT }, () => ({ ...wait })),
            { trigger: "body", run: () => walking },
            { trigger: ".o_owlboard_discard", run: "click" },
            { trigger: ".o_owlboard_grid .o_owlboard_tile" },
        ];
    },
});
