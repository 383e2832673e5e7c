import type { Options } from "prettier";

// Most of a builder is setters of one fixed form, on which Prettier spends most of its time. They
// are taken out before it runs, and laid out here as it would. A test holds the two to the same bytes.

const DOC = String.raw`(?:  /\*\* .* \*/\n|  /\*\*\n(?:   \*(?: .*)?\n)+   \*/\n)?`;
/** Names, plain strings, brackets and unions, spaced as Prettier spaces them. */
const TYPE = String.raw`(?:[\w$.<>[\]]|"[\w .:/-]*"|, (?=[\w"])| \| (?=[\w"]))+`;
const SETTER = new RegExp(
  String.raw`^(${DOC})  (with\w+)\(value: (${TYPE})\): this \{\n    (this\.values\.\w+ = value);\n    return this;\n  \}\n\n`,
  "gm",
);
const STAND_IN = /^[\t ]*\$setters(\d+)\(\) \{\}\n\n/gm;

function layOut(
  [, doc = "", name, written = "", store = ""]: RegExpMatchArray,
  options: Options,
): string | undefined {
  const {
    printWidth = 80,
    tabWidth = 2,
    useTabs,
    semi = true,
    singleQuote,
    trailingComma = "all",
  } = options;
  const fits = (depth: number, line: string): boolean =>
    depth * tabWidth + line.length <= printWidth;
  const type = singleQuote ? written.replaceAll('"', "'") : written;
  const [head, parameter] = [
    `${name}(value: ${type}): this {`,
    `value: ${type}${trailingComma === "all" ? "," : ""}`,
  ];
  // Prettier respells numbers such as `1.0`, and has its own ways to break what is longer still.
  if (
    /\b\d+[.A-Za-z_]/.test(written) ||
    !fits(2, `${store};`) ||
    !(fits(1, head) || fits(2, parameter))
  )
    return undefined;

  const tab = useTabs ? "\t" : " ".repeat(tabWidth);
  const end = semi ? ";" : "";
  const lines = [
    ...doc
      .split("\n")
      .slice(0, -1)
      .map((line) => line.slice(2)),
    ...(fits(1, head) ? [head] : [`${name}(`, tab + parameter, "): this {"]),
    tab + store + end,
    `${tab}return this${end}`,
    "}",
  ];
  return `${lines.map((line) => tab + line).join("\n")}\n\n`;
}

/** The text with one short method for each run of simple setters, and the way to put them back. */
export function withoutSimpleSetters(
  text: string,
  options: Options,
): { text: string; restore(formatted: string): string } {
  const runs: string[] = [];
  let rest = "";
  let position = 0;
  for (const match of text.includes("$setters") ? [] : text.matchAll(SETTER)) {
    const laidOut = layOut(match, options);
    if (!laidOut) continue;
    if (match.index === position && runs.length > 0) runs[runs.length - 1] += laidOut;
    else rest += `${text.slice(position, match.index)}  $setters${runs.push(laidOut) - 1}() {}\n\n`;
    position = match.index + match[0].length;
  }
  return {
    text: rest + text.slice(position),
    restore: (formatted) =>
      formatted.replace(STAND_IN, (whole, at: string) => runs[Number(at)] ?? whole),
  };
}
