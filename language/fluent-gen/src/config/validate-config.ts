import { displayPath, nearestName } from "#toolkit";
import { FlowsmithError, type Problem } from "flowsmith";
import * as z from "zod/mini";
import type { Plugin } from "../plugins/plugin.js";
import type { Config } from "./config.js";
import { placeAt } from "./parse-data.js";

const text = z.string("text").check(z.minLength(1, "text that is not empty"));
const flag = z.boolean("true or false");
const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item, "a list");
const DEPTH = "a whole number from 1 to 100";
const transform = z.custom<string | ((name: string) => string)>(
  (value) => typeof value === "string" || typeof value === "function",
  "a function, or its source as text",
);

const naming = z.strictObject({
  convention: z.enum(["camelCase", "kebab-case", "snake_case", "PascalCase"]),
  suffix: z.string("text"),
  transform,
  factoryTransform: transform,
});
const generator = z.strictObject({
  outputDir: text,
  target: z.enum(["plain", "player"]),
  format: flag,
  useDefaults: flag,
  addComments: flag,
  maxDepth: z.int(DEPTH).check(z.minimum(1, DEPTH), z.maximum(100, DEPTH)),
  contextType: text,
  customCommonFilePath: text,
  importExtension: z.enum([".js", ".ts", ""]),
  naming: z.partial(naming),
});
const target = z.strictObject({
  file: text,
  types: z.optional(list(text)),
  outputFile: z.optional(text),
});
const output = z.strictObject({ dir: text, mode: z.enum(["batch", "single"]) });
const monorepo = z.strictObject({
  enabled: flag,
  workspaceRoot: text,
  dependencyResolutionStrategy: z.enum([
    "auto",
    "workspace-root",
    "hoisted",
    "pnpm-store",
    "local-only",
  ]),
  customPaths: list(text),
});
const config = z.strictObject({
  $schema: text,
  targets: list(target),
  patterns: list(text),
  exclude: list(text),
  output: z.partial(output),
  generator: z.partial(generator),
  plugins: list(
    z.custom<string | Plugin>(
      (value) => value && (typeof value === "string" || typeof value === "object"),
      "a path, a package name or a plugin",
    ),
  ),
  tsConfigPath: text,
  monorepo: z.partial(monorepo),
});

const keysByParent = Object.entries({
  "": config,
  "targets[].": target,
  "output.": output,
  "generator.": generator,
  "generator.naming.": naming,
  "monorepo.": monorepo,
}).map(([parent, { shape }]) => ({ parent, keys: Object.keys(shape) }));

const nameOf = (path: readonly PropertyKey[]): string =>
  path
    .map((key, at) => (typeof key === "number" ? `[${key}]` : `${at ? "." : ""}${String(key)}`))
    .join("");

/** The key may be misspelled, or right in another place. */
function fixForKey(path: readonly PropertyKey[], key: string): string {
  const here = nameOf([...path, ""]).replace(/\[\d+\]/, "[]");
  const siblings = keysByParent.find(({ parent }) => parent === here)?.keys ?? [];
  const home = keysByParent.find(({ keys }) => keys.includes(key));
  const near = nearestName(key, siblings);
  const meant = [...(near ? [here + near] : []), ...(home ? [home.parent + key] : [])];
  if (meant.length > 0) return `Did you mean "${meant.join('" or "')}"?`;
  return `The keys here are ${siblings.filter((name) => name !== "$schema").join(", ")}.`;
}

/** The line of a key, when the text leaves no doubt about which it is. */
function placeOfKey(file: string, source: string, path: readonly PropertyKey[]): string {
  const key = String(path.findLast((part) => typeof part === "string")).replace(/\W/g, "\\$&");
  const [only, second] = source.matchAll(new RegExp(`(?<![\\w$])${key}["']?\\s*:`, "g"));
  return only && !second ? placeAt(file, source, only.index) : displayPath(file);
}

function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) {
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  }
  return Array.isArray(value) ? "a list" : "an object";
}

/** Checks a config. `source` is the text of its file, for the places of errors. */
export function validateConfig(value: unknown, file: string, source: string): Config {
  const result = z.partial(config).safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap((issue): Problem[] => {
    const { path, input } = issue;
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) => ({
        code: "unknown-config-key",
        place: placeOfKey(file, source, [key]),
        message: `"${nameOf([...path, key])}" is not a config key`,
        fix: fixForKey(path, key),
      }));
    }
    const choices = issue.code === "invalid_value" ? issue.values.map(String) : undefined;
    const near = choices && typeof input === "string" && nearestName(input, choices);
    const isObject = issue.code === "invalid_type" && issue.expected === "object";
    const wanted = choices?.map(shown).join(" or ") ?? (isObject ? "an object" : issue.message);
    const subject = path.length > 0 ? `"${nameOf(path)}"` : "the config";
    return [
      {
        code: "invalid-config-value",
        place: placeOfKey(file, source, path),
        message: `${subject} is ${input === undefined ? "missing" : shown(input)}`,
        fix: near ? `Did you mean "${near}"?` : `Make it ${wanted}.`,
      },
    ];
  });
  throw new FlowsmithError(problems);
}
