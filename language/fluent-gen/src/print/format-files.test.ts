import { createProject } from "#testing";
import fc from "fast-check";
import * as prettier from "prettier";
import { expect, it } from "vitest";
import { generateInto } from "../../testing/generate-into.js";
import { formatFiles } from "./format-files.js";

const types = [
  "string",
  '"a b" | "c" | null',
  "Map<string,number[]>",
  "1.50 | 0XA",
  "[string, 12]",
  "{ deep: 1 }",
  "T0 | T1[]",
  "(T0 | 1)[]",
  `"it's"`,
];
const docs = ["", "/** One line. */", "/**\n * Two\n *\n *   lines.  \n */"];
const declare = (_, index) =>
  `export interface T${index} {\n${Array.from({ length: 30 }, (_, at) => `${docs[at % 3]}\nk${"e".repeat(at + index)}?: ${types[(at + index) % types.length]};`).join("\n")}\n}`;
const project = createProject({ "types.ts": Array.from({ length: 4 }, declare).join("\n") });
const { files } = await generateInto(project, "types.ts", { customCommonFilePath: "./core.js" });

const styles = fc.record({
  printWidth: fc.integer({ min: 30, max: 120 }),
  tabWidth: fc.constantFrom(2, 3, 4),
  useTabs: fc.boolean(),
  semi: fc.boolean(),
  singleQuote: fc.boolean(),
  trailingComma: fc.constantFrom("all", "es5", "none"),
  endOfLine: fc.constantFrom("lf", "crlf"),
});

it.each([{}, { insertPragma: true }, ...fc.sample(styles, { seed: 7, numRuns: 12 })])(
  "gives the very bytes that Prettier gives each file alone, with %j",
  async (style) => {
    project.write({ ".prettierrc": JSON.stringify(style) });
    const alone = async ({ path, text }) => ({
      path,
      text: await prettier.format(text, { ...style, filepath: path }),
    });
    expect(await formatFiles(files)).toEqual(await Promise.all(files.map(alone)));
  },
);

it("names the file that does not parse", async () => {
  const broken = { path: project.path("out/broken.ts"), text: "export class {" };
  await expect(formatFiles([...files, broken])).rejects.toThrow(/format-failed.*broken\.ts/);
});
