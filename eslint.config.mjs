import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-restricted-properties": ["error", { property: "innerHTML" }],
    },
  },
  {
    // The mathematics knows nothing of the page, so that Node can test it.
    files: ["site/scripts/{laws,maths,reading,statistics}/**"],
    rules: { "no-restricted-globals": ["error", "document", "window", "location"] },
  },
];
