import { loadBundle } from "@web/core/assets";
import { registry } from "@web/core/registry";

const components = registry.category("lazy_components");

/** A component of the addon's lazy bundle, which is fetched if need be. */
export async function lazyComponent(name: string) {
    if (!components.contains(name)) {
        await loadBundle("web_owlboard.assets_lazy");
    }
    return components.get(name, undefined);
}

/** The same for edit mode's bundle, which those who only look at boards never load. */
export async function editComponent(name: string) {
    if (!components.contains(name)) {
        await loadBundle("web_owlboard.assets_lazy");
        await loadBundle("web_owlboard.assets_edit");
    }
    return components.get(name, undefined);
}
