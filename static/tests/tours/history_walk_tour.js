// Generated from src/tours/history_walk_tour.ts by build.mjs. Do not edit.
import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";
import { HistoryWalk } from "@web_owlboard/../tests/tours/walk/history_walk";
import { Walker } from "@web_owlboard/../tests/tours/walk/walker";
const LENGTH = 30;
registry.category("web_tour.tours").add("owlboard_history_walk", {
  steps: () => {
    const seed = Number(cookie.get("owlboard_history_walk"));
    let walk;
    return [
      {
        trigger: ".o_room_book:count(6)",
        timeout: 6e4,
        run: (hands) => void (walk = new HistoryWalk(new Walker(seed, hands)))
      },
      ...Array.from({ length: LENGTH }, () => ({
        trigger: "body",
        timeout: 6e4,
        run: () => walk.step()
      }))
    ];
  }
});
