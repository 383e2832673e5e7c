import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores([
    "**/dist",
    "**/bazel-{bin,out,testlogs}",
    "bazel-*",
    "**/fixtures",
    "**/generated",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/src/**/*.{ts,tsx}"],
    ignores: ["**/*.{test,test-d}.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "/(src|dist)/", message: "Import another package by its public name." },
          ],
        },
      ],
    },
  },
  {
    files: ["**/*.{test,test-d}.ts"],
    rules: { "max-lines": ["error", 500], "@typescript-eslint/no-unused-expressions": "off" },
  },
);
