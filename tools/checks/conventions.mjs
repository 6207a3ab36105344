// The project's rules that no linter has.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../lib/files.mjs";

const RULES = [
    {
        files: /^engine\/.*\.py$/,
        forbidden: /\[["']owlboard\./g,
        message: "The engine calls no model of ours. Hand it what it needs.",
    },
    {
        files: /^src\/.*\.(xml|ts)$/,
        forbidden: /\st-(esc|raw)\s*=/g,
        message: "Use t-out, which Owl 3 keeps.",
    },
    {
        files: /^src\/.*\.(xml|ts)$/,
        forbidden: /\st-model(\.\w+)*\s*=/g,
        message: "Use t-att-value and t-on-input, not t-model, which changes in Owl 3.",
    },
];

/**
 * Owl assigns a template's variables on an heir of the component, where a getter defeats them.
 * @param {string} root
 * @param {string[]} paths
 */
function shadowedGetters(root, paths) {
    const read = (/** @type {string} */ path) => readFileSync(join(root, path), "utf8");
    return paths
        .filter((path) => /^src\/.*\.xml$/.test(path) && paths.includes(path.replace(/xml$/, "ts")))
        .flatMap((path) => {
            const component = read(path.replace(/xml$/, "ts"));
            return [...read(path).matchAll(/\st-(?:set|as)="(\w+)"/g)]
                .filter(([, name]) => component.includes(` get ${name}(`))
                .map(([, name]) => `${path}: “${name}” is also a getter. Rename one of them.`);
        });
}

/** @param {string} root */
export function conventionProblems(root) {
    const paths = listFiles(root);
    return RULES.flatMap(({ files, forbidden, message }) =>
        paths
            .filter((path) => files.test(path))
            .flatMap((path) => {
                const text = readFileSync(join(root, path), "utf8");
                return [...text.matchAll(forbidden)].map(({ index }) => {
                    const line = text.slice(0, index + 1).split("\n").length;
                    return `${path}:${line}: ${message}`;
                });
            }),
    ).concat(shadowedGetters(root, paths));
}
