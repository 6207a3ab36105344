import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FEATURES = ["board", "kanban", "favorites", "widgets", "views"];

/**
 * @param {string[]} folders of src/
 * @param {string[]} forbidden
 * @returns {import("eslint").Linter.Config}
 */
function oneWayImports(folders, forbidden) {
    const pattern = {
        regex: `^(@web_owlboard/|(\\./)?(\\.\\./)+)(${forbidden.join("|")})(/|$)`,
        message: `Imports run one way: ${folders.join(" and ")} may not use this folder.`,
    };
    return {
        files: folders.map((folder) => `src/${folder}/**/*.ts`),
        ignores: ["**/*.test.ts", "**/*.test_helpers.ts"],
        rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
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
    oneWayImports(["tiles", "navigation"], FEATURES),
    oneWayImports(["core"], [...FEATURES, "tiles", "navigation"]),
);
