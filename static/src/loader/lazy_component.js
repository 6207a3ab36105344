// Generated from src/loader/lazy_component.ts by build.mjs. Do not edit.
import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";
const components = registry.category("lazy_components");
export async function lazyComponent(name) {
  if (!components.contains(name)) {
    await loadBundle("web_owlboard.assets_lazy");
  }
  return components.get(name, void 0);
}
export async function editComponent(name) {
  if (!components.contains(name)) {
    await loadBundle("web_owlboard.assets_lazy");
    await loadBundle("web_owlboard.assets_edit");
  }
  return components.get(name, void 0);
}
