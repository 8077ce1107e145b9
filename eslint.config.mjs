import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv", ".uv", "site", "dist"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // Jupyter widgets are modules.
  {
    files: [
      "handbook/explore/{picture,sentence}.js",
      "handbook/exercises/box.js",
      "handbook/cases/upload.js",
      "**/photograph.js",
    ],
    languageOptions: { sourceType: "module" },
  },
];
