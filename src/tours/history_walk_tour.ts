/** A seeded random walk through the browser's history. The test hands over its seed in a cookie. */
import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";
import { HistoryWalk } from "./walk/history_walk";
import { Walker } from "./walk/walker";
import type { Hands } from "./walk/walker";

/** Chromium keeps 50 entries, and ignores a page that changes them 200 times in ten seconds. */
const LENGTH = 40;

registry.category("web_tour.tours").add("owlboard_history_walk", {
    steps: () => {
        const seed = Number(cookie.get("owlboard_history_walk"));
        let walk: HistoryWalk;
        return [
            {
                trigger: ".o_room_book:count(6)",
                run: (hands: Hands) => void (walk = new HistoryWalk(new Walker(seed, hands))),
            },
            ...Array.from({ length: LENGTH }, () => ({
                trigger: "body",
                timeout: 55_000,
                run: () => walk.step(),
            })),
        ];
    },
});
