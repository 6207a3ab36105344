// Generated from src/navigation/paths.ts by build.mjs. Do not edit.
const KINDS = ["literal", "required", "optional", "rest"];
const split = (path) => path.split("/").filter(Boolean);
const isGiven = (value) => value !== void 0 && value !== null;
export function parsePattern(pattern) {
  return split(pattern).map((text, index, all) => {
    const [, mark, name = text, optional] = /^([:*])(\w+)(\?)?$/.exec(text) ?? [];
    if (mark === "*" ? index < all.length - 1 : !mark && /^[:*]/.test(text)) {
      throw new Error('The route "'.concat(pattern, '" cannot have "').concat(text, '" there.'));
    }
    const parameter = mark === "*" ? "rest" : optional ? "optional" : "required";
    return { kind: mark ? parameter : "literal", name };
  });
}
export function bySpecificity(a, b) {
  const rank = (pattern) => pattern.map(({ kind }) => KINDS.indexOf(kind)).join("");
  return Number(rank(a) > rank(b)) - Number(rank(a) < rank(b));
}
function match([segment, ...pattern], parts) {
  if (!segment) {
    return parts.length ? null : {};
  }
  const { kind, name } = segment;
  const [part, ...later] = parts;
  if (kind === "rest") {
    return part ? { [name]: parts.join("/") } : {};
  }
  const params = part && (kind !== "literal" || part === name) && match(pattern, later);
  if (params) {
    return kind === "literal" ? params : { [name]: part, ...params };
  }
  return kind === "optional" ? match(pattern, parts) : null;
}
export function matchPath(pattern, path) {
  try {
    return match(pattern, split(path).map(decodeURIComponent));
  } catch {
    return null;
  }
}
export function buildPath(pattern, params = {}) {
  const parts = pattern.flatMap(({ kind, name }) => {
    const text = kind === "literal" ? name : String(params[name] ?? "");
    if (!text && kind === "required") {
      throw new Error("The route's parameter \"".concat(name, '" is missing.'));
    }
    const pieces = text.split("/");
    return kind === "rest" && pieces.every(Boolean) ? pieces : text || [];
  });
  return "/".concat(parts.map(encodeURIComponent).join("/"));
}
export function joinLocation(path, query = {}) {
  const search = new URLSearchParams();
  for (const [key, values] of Object.entries(query)) {
    [values].flat().filter(isGiven).forEach((value) => search.append(key, String(value)));
  }
  search.sort();
  return "/".concat(split(path).join("/")).concat(String(search) && "?").concat(search);
}
export function splitLocation(location) {
  const [path = "", ...rest] = location.split("?");
  const search = new URLSearchParams("?".concat(rest.join("?")));
  const entries = [...search].map(([key, value]) => {
    const values = search.getAll(key);
    return [key, values.length > 1 ? values : value];
  });
  return { path: joinLocation(path), query: Object.fromEntries(entries) };
}
