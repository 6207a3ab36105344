/** The HTML that a dashboard draws as it is written. `models/views/arch_words.py` lists it too. */
import type { Markup, Part } from "./parts";

const words = (text: string) => new Set(text.split(" "));

const INLINE = words("a abbr b br code del em i img kbd label mark s small span strong sub sup u");
const WHOLE_ROW = words("h1 h2 h3 h4 h5 h6 hr");
const BLOCKS = words(
    "article aside blockquote caption dd details div dl dt figcaption figure footer header li nav " +
        "ol p pre section summary table tbody td tfoot th thead tr ul",
);
const KEPT =
    /^(alt|class|colspan|height|href|id|name|open|rel|role|rowspan|scope|src|style|target|title|type|width|(aria|data)-[\w-]+)$/;

export const isMarkup = (name: string) => [INLINE, WHOLE_ROW, BLOCKS].some((it) => it.has(name));

export function isInline(part: Part): boolean {
    return part.tag === "text" || (part.tag === "markup" && INLINE.has(part.name));
}

export function takesWholeRow(part: Part): boolean {
    return part.tag === "separator" || (part.tag === "markup" && WHOLE_ROW.has(part.name));
}

export function markupOf(node: Element, children: Part[]): Markup {
    const kept = [...node.attributes].filter(({ name }) => KEPT.test(name));
    // A form's label has its text in an attribute.
    const text = node.tagName === "label" && node.getAttribute("string");
    return {
        tag: "markup",
        name: node.tagName,
        attributes: Object.fromEntries(kept.map(({ name, value }) => [name, value])),
        children: text ? [{ tag: "text", text, span: 1 }] : children,
    };
}
