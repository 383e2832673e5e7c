import { defineConfig } from "flowsmith/gen";

export default defineConfig({
  targets: [{ file: "./booking.ts" }],
  output: { dir: "./generated" },
  plugins: ["./jsdoc-validation.ts"],
});
