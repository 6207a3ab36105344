/** A seeded random walk through the browser's history. The test hands over its seed in a cookie. */
import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";
import { HistoryWalk } from "./walk/history_walk";
import { Walker } from "./walk/walker";
import type { Hands } from "./walk/walker";

/** A step may add an entry, and Chromium keeps 50. */
const LENGTH = 30;

registry.category("web_tour.tours").add("owlboard_history_walk", {
    steps: () => {
        const seed = Number(cookie.get("owlboard_history_walk"));
        let walk: HistoryWalk;
        return [
            {
                trigger: ".o_room_book:count(6)",
                timeout: 60_000,
                run: (hands: Hands) => void (walk = new HistoryWalk(new Walker(seed, hands))),
            },
            ...Array.from({ length: LENGTH }, () => ({
                trigger: "body",
                timeout: 60_000,
                run: () => walk.step(),
            })),
        ];
    },
});
