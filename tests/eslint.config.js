// Paths are relative to the top of the project, where `make lint-js` runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/", "**/node_modules/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["service/web/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Build nodes with dom.js, so that text stays text.",
        })),
      ],
    },
  },
  { files: ["tests/**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  // These tests send functions to run inside the page.
  { files: ["tests/e2e/web/*.js"], languageOptions: { globals: globals.browser } },
];
