// Generated from src/navigation/guards.ts by build.mjs. Do not edit.
import { chainOf } from "@web_owlboard/navigation/route_tables";
import { shared } from "@web_owlboard/navigation/shared";
import { resolve } from "@web_owlboard/navigation/targets";
const MOST_REDIRECTS = 10;
export const guards = /* @__PURE__ */ new Set();
function guardsOf(to) {
  const chain = shared.openApp?.shows(to) ? [] : chainOf(to);
  return [...guards, ...chain.flatMap(({ beforeEnter }) => beforeEnter ?? [])];
}
export async function admit(destination, from, isStale, trail = []) {
  const { route } = destination;
  if (!route) {
    return destination;
  }
  const visited = [...trail, route.path];
  if (trail.length > MOST_REDIRECTS) {
    throw new Error("The guards redirect in a loop: ".concat(visited.join(" > ")));
  }
  for (const guard of guardsOf(route)) {
    const verdict = await guard(route, from);
    if (verdict === false || isStale()) {
      return null;
    }
    if (verdict instanceof Error) {
      throw verdict;
    }
    if (verdict && verdict !== true) {
      return admit(resolve(verdict), from, isStale, visited);
    }
  }
  return destination;
}
