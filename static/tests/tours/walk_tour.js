// Generated from src/tours/walk_tour.ts by build.mjs. Do not edit.
import { cookie } from "@web/core/browser/cookie";
import { registry } from "@web/core/registry";
import { BoardWalk } from "@web_owlboard/../tests/tours/walk/board_walk";
import { Walker } from "@web_owlboard/../tests/tours/walk/walker";
const WAIT_MS = 5e4;
const STEPS_PER_WAIT = 15;
async function walk(seed, length, hands) {
  const walker = new Walker(seed, hands);
  const { error } = console;
  console.error = (...parts) => error(...parts, "\n".concat(walker.story));
  await new BoardWalk(walker).run(length);
}
function report(error) {
  console.error(error.stack);
  throw error;
}
registry.category("web_tour.tours").add("owlboard_walk", {
  steps: () => {
    const [seed = 0, length = 0] = String(cookie.get("owlboard_walk")).split(":").map(Number);
    let walking;
    const wait = {
      trigger: "body",
      timeout: WAIT_MS + 5e3,
      run: () => Promise.race([walking, new Promise((done) => setTimeout(done, WAIT_MS))])
    };
    return [
      { trigger: ".o_owlboard_edit", run: "click" },
      {
        trigger: ".o_owlboard_first_tile",
        run(hands) {
          walking = walk(seed, length, hands).catch(report);
        }
      },
      ...Array.from({ length: 2 + length / STEPS_PER_WAIT }, () => ({ ...wait })),
      { trigger: "body", run: () => walking },
      { trigger: ".o_owlboard_discard", run: "click" },
      { trigger: ".o_owlboard_grid .o_owlboard_tile" }
    ];
  }
});
