// @ts-expect-error The package is installed beside the copy of this file that runs.
import js from "@eslint/js";

export default [
  js.configs.recommended,
  // TypeScript finds undefined names, and knows those that the other scripts of a page define.
  {rules: {"no-undef": "off", "no-unused-vars": ["error", {vars: "local", argsIgnorePattern: "^_"}]}},
  {files: ["**/*.js"], languageOptions: {sourceType: "script"}},
];
