import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of `src` may import those before it, and none after. */
const LAYERS = [
  "examples",
  "proof",
  "compilers",
  "runner",
  "check",
  "matrix",
  "search",
  "browser",
  "site",
  "pages",
  "cli",
];
const KNOWS_OF_ASTRO = ["site", "pages"];
const RUNS_IN_THE_BROWSER = ["proof", "browser"];

function importRules(layer, index) {
  const patterns = LAYERS.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `Imports point one way: ${layer} comes before ${later}.`,
  }));
  if (!KNOWS_OF_ASTRO.includes(layer)) {
    patterns.push({
      regex: "^(astro|@astrojs/)",
      message: "Only the site knows of Astro.",
    });
  }
  if (RUNS_IN_THE_BROWSER.includes(layer)) {
    patterns.push({ regex: "^node:", message: "This runs in the browser." });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(["dist", ".dist-*", "lib", ".astro", "**/node_modules"]),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": [
        "error",
        { allowExpressions: true },
      ],
    },
  },
  {
    files: ["tests/**"],
    rules: {
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
  LAYERS.map(importRules).map((config) => ({
    ...config,
    files: config.files.map((folder) => `${folder}/*.{ts,js,astro}`),
  })),
);
