import { chainOf } from "./route_tables";
import { shared } from "./shared";
import { resolve } from "./targets";
import type { Destination } from "./targets";
import type { Guard, Route } from "./types";

const MOST_REDIRECTS = 10;

export const guards: Set<Guard> = new Set();

/** A layout's `beforeEnter` guards each of its pages. A new query alone enters nothing. */
function guardsOf(to: Route): Guard[] {
    const chain = shared.openApp?.shows(to) ? [] : chainOf(to);
    return [...guards, ...chain.flatMap(({ beforeEnter }) => beforeEnter ?? [])];
}

/** Where the guards let a navigation end: nowhere if one cancels it, or a later one began. */
export async function admit(
    destination: Destination,
    from: Route | null,
    isStale: () => boolean,
    trail: string[] = [],
): Promise<Destination | null> {
    const { route } = destination;
    if (!route) {
        return destination;
    }
    const visited = [...trail, route.path];
    if (trail.length > MOST_REDIRECTS) {
        throw new Error(`The guards redirect in a loop: ${visited.join(" > ")}`);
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
