import { expectTypeOf, test } from "vitest";
import { defineConfig, type Config } from "./config.js";

test("defineConfig types the keys, the choices and the transforms", () => {
  const config = defineConfig({ generator: { naming: { transform: (name) => name.trim() } } });
  expectTypeOf(config).toEqualTypeOf<Config>();
  // @ts-expect-error a misspelled key
  defineConfig({ generator: { useDefault: false } });
  // @ts-expect-error a mode that does not exist
  defineConfig({ output: { mode: "many" } });
  // @ts-expect-error a target needs its file
  defineConfig({ targets: [{ types: ["User"] }] });
});
