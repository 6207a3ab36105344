// Generated from src/navigation/route_tables.ts by build.mjs. Do not edit.
import { loadBundle } from "@web/core/assets";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { buildPath, bySpecificity, joinLocation, matchPath } from "@web_owlboard/navigation/paths";
import { parsePattern, splitLocation } from "@web_owlboard/navigation/paths";
export const routeTables = /* @__PURE__ */ new Map();
function flatten(routes, layouts) {
  return routes.flatMap((route) => {
    const chain = [...layouts, route];
    const pattern = parsePattern(chain.map(({ path }) => path).join("/"));
    return route.children ? flatten(route.children, chain) : { pattern, chain };
  });
}
const nameOf = ({ chain }) => chain.at(-1)?.name;
export function addRouteTable(app, routes) {
  const table = flatten(routes, []).sort((a, b) => bySpecificity(a.pattern, b.pattern));
  const names = [...new Map(routeTables).set(app, table).values()].flat().map(nameOf);
  const twice = names.find((name, index) => name && names.indexOf(name) < index);
  if (twice) {
    throw new Error('Two routes are named "'.concat(twice, '".'));
  }
  routeTables.set(app, table);
}
function entryOf(app, path) {
  return routeTables.get(app)?.find(({ pattern }) => matchPath(pattern, path));
}
export function chainOf({ app = "", path }) {
  return entryOf(app, path)?.chain ?? [];
}
export function urlValue({ path, query }) {
  const location = joinLocation(path, query);
  return location === "/" ? void 0 : location;
}
export function appRoute(app, location) {
  const { path, query } = splitLocation(String(location ?? ""));
  const entry = entryOf(app, path);
  const route = urlValue({ path, query });
  return {
    href: router.stateToUrl({ action: app, ...route && { route } }),
    app,
    path,
    query,
    name: entry && nameOf(entry),
    params: (entry && matchPath(entry.pattern, path)) ?? {},
    meta: Object.assign({}, ...(entry?.chain ?? []).map(({ meta }) => meta))
  };
}
export function namedRoute(name, params, query) {
  for (const [app, table] of routeTables) {
    const entry = table.find((candidate) => nameOf(candidate) === name);
    if (entry) {
      return appRoute(app, joinLocation(buildPath(entry.pattern, params), query));
    }
  }
  throw new Error('No route is named "'.concat(name, '".'));
}
export async function componentsOf(route) {
  const loading = chainOf(route).map(async (it) => it.component ??= await it.load?.());
  return (await Promise.all(loading)).flatMap((component) => component ?? []);
}
export function lazyPage(bundle, name) {
  const components = registry.category("lazy_components");
  return async () => {
    if (!components.contains(name)) {
      await loadBundle(bundle);
    }
    return components.get.call(components, name);
  };
}
