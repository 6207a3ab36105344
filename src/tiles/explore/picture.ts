/** A picture of any tile: the browser draws a self-contained copy of it, wrapped in an SVG. */

import { browser } from "@web/core/browser/browser";

const SCALE = 2;
const ICON_FONTS = {
    FontAwesome: "/web/static/src/libs/fontawesome/fonts/fontawesome-webfont.woff2",
    odoo_ui_icons: "/web/static/lib/odoo_ui_icons/fonts/odoo_ui_icons.woff2",
};
const QUOTED = /^"(.*)"$/;

function applyStyle(style: CSSStyleDeclaration, copy: HTMLElement | SVGElement) {
    for (const name of style) {
        if (!name.startsWith("--")) {
            copy.style.setProperty(name, style.getPropertyValue(name));
        }
    }
    copy.style.setProperty("scrollbar-width", "none");
    copy.style.animation = "none";
}

function copyOfPseudo(element: Element, pseudo: string): Node[] {
    const style = getComputedStyle(element, pseudo);
    const text = QUOTED.exec(style.content)?.[1];
    if (text === undefined) {
        return [];
    }
    const copy = document.createElement("span");
    applyStyle(style, copy);
    copy.textContent = text;
    return [copy];
}

/** An SVG used as an image may load nothing. */
function embedded(source: HTMLCanvasElement | HTMLImageElement): HTMLImageElement {
    const image = new Image();
    const isCanvas = source instanceof HTMLCanvasElement;
    const canvas = document.createElement("canvas");
    canvas.width = isCanvas ? source.width : source.naturalWidth;
    canvas.height = isCanvas ? source.height : source.naturalHeight;
    if (canvas.width && canvas.height) {
        canvas.getContext("2d")?.drawImage(source, 0, 0);
        image.src = canvas.toDataURL();
    }
    return image;
}

function copyOf(node: Node): Node[] {
    if (!(node instanceof Element)) {
        return node instanceof Text ? [node.cloneNode()] : [];
    }
    if (node.matches(".d-print-none")) {
        return [];
    }
    const isImage = node instanceof HTMLCanvasElement || node instanceof HTMLImageElement;
    const copy = isImage ? embedded(node) : (node.cloneNode() as HTMLElement);
    applyStyle(getComputedStyle(node), copy);
    if (node instanceof HTMLInputElement) {
        copy.toggleAttribute("checked", node.checked);
    }
    copy.append(
        ...copyOfPseudo(node, "::before"),
        ...[...node.childNodes].flatMap(copyOf),
        ...copyOfPseudo(node, "::after"),
    );
    return [copy];
}

async function iconFont([family, url]: [string, string]): Promise<string> {
    const bytes = new Uint8Array(await (await browser.fetch(url)).arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return `@font-face { font-family: ${family}; src: url(data:font/woff2;base64,${base64}) }`;
}

/** With its scope, and with what it scrolls. The page is not drawn meanwhile. */
function wholeCopy(element: HTMLElement) {
    const body = element.querySelector<HTMLElement>(".o_owlboard_tile_body");
    const sideways = element.querySelector(".o_owlboard_scroller");
    const hidden = sideways ? sideways.scrollWidth - sideways.clientWidth : 0;
    element.style.setProperty("--body-height", `${body?.offsetHeight ?? 0}px`);
    element.style.width = `${element.offsetWidth + hidden}px`;
    element.classList.add("o_owlboard_whole");
    const { offsetWidth: width, offsetHeight: height } = element;
    const markup = new XMLSerializer().serializeToString(copyOf(element)[0] as Node);
    element.classList.remove("o_owlboard_whole");
    element.style.removeProperty("width");
    return { width, height, markup };
}

/** Gives a PNG, as a data URL. */
export async function pictureOf(element: HTMLElement): Promise<string> {
    const fonts = await Promise.all(Object.entries(ICON_FONTS).map(iconFont));
    const { width, height, markup } = wholeCopy(element);
    const svg = [
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
        `<style>${fonts.join("")}</style>`,
        `<foreignObject width="100%" height="100%">${markup}</foreignObject></svg>`,
    ].join("");
    const image = new Image();
    image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
    await image.decode();
    const canvas = document.createElement("canvas");
    canvas.width = width * SCALE;
    canvas.height = height * SCALE;
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL("image/png");
}
