import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// The folders of src/, from the bottom up. One may import those of an earlier row, and no other.
const LAYERS = [
    ["core", "live"],
    ["navigation"],
    ["tiles"],
    ["indicators"],
    ["loader"],
    ["boards"],
    [
        "alerts",
        "pins",
        "board_files",
        "cues",
        "favorites",
        "widgets",
        "views",
        "targets",
        "placements",
    ],
    ["api"],
];

const TILE_RULES = [
    {
        regex: "^(@web_owlboard/tiles|\\.|\\.\\.)/queries$",
        message: "The server reads a tile: use readOnServer. That file serves other addons.",
    },
    {
        regex: "^@web_owlboard/tiles/(?!explore/)\\w+/",
        message: "Nothing outside src/tiles/ names a kind. Let the kind declare what is needed.",
    },
];

/**
 * @param {string} folder
 * @param {number} row
 * @returns {import("eslint").Linter.Config}
 */
function oneWayImports(folder, row) {
    // The two at the bottom are one layer: live updates are part of fetching figures.
    const forbidden = LAYERS.slice(row || 1)
        .flat()
        .filter((other) => other !== folder);
    const pattern = {
        regex: `^(@web_owlboard/|(\\./)?(\\.\\./)+)(${forbidden.join("|")})(/|$)`,
        message: `Imports run one way: ${folder}/ may not use this folder.`,
    };
    return {
        files: [`src/${folder}/**/*.ts`],
        ignores: ["**/*.test.ts", "**/*.test_helpers.ts"],
        rules: { "no-restricted-imports": ["error", { patterns: [pattern, ...TILE_RULES] }] },
    };
}

export default defineConfig(
    { ignores: ["static/", ".odoo/"] },
    js.configs.recommended,
    { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
    { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
    {
        files: ["examples/**/*.js", "tools/{bench,browser,release}/**/*.mjs"],
        languageOptions: { globals: globals.browser },
    },
    {
        files: ["**/*.ts"],
        extends: [typescript.configs.strict],
        rules: { "no-console": ["error", { allow: ["error", "warn"] }] },
    },
    {
        files: ["**/*.test.{ts,mjs}", "**/*.test_helpers.ts"],
        rules: {
            "no-restricted-syntax": [
                "error",
                {
                    // A skipped suite leaves no trace in Hoot's log.
                    selector:
                        "MemberExpression[property.name=/^(skip|todo|only|debug)$/]" +
                        ":has(Identifier[name=/^(test|describe)$/])",
                    message: "Every test runs: remove skip, todo, only and debug.",
                },
            ],
        },
    },
    LAYERS.flatMap((folders, row) => folders.map((folder) => oneWayImports(folder, row))),
);
