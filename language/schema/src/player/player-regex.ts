import { conditional, type Tagged } from "flowsmith";

const LINE_BREAK = String.raw`\n\r\u2028\u2029`;
const ESCAPE_CLASS_OR_SIGN = /\\.|\[(?:\\.|[^\]\\])*\]|[.^$]/gs;
const OPENER_OR_ESCAPE = /\\?(@(?=\[)|{(?={))|\\./gs;

/**
 * A regex as Player's validator takes it, or nothing if it has no such spelling. The validator
 * keeps only one flag, so `s`, `m` and `y` are written into the pattern.
 */
export function playerRegex(regex: RegExp, guard?: Tagged): string | undefined {
  const flag = regex.flags.replace(/[dgmsy]/g, "");
  if (flag.length > 1 || (flag === "v" && (regex.dotAll || regex.multiline))) return undefined;
  const rewrites = new Map<string, string>();
  if (regex.dotAll) rewrites.set(".", "[^]");
  if (regex.multiline) rewrites.set("^", `(?<![^${LINE_BREAK}])`).set("$", `(?![^${LINE_BREAK}])`);
  const source = regex.source
    .replace(ESCAPE_CLASS_OR_SIGN, (token) => rewrites.get(token) ?? token)
    // Player would resolve `{{` and `@[`.
    .replace(OPENER_OR_ESCAPE, (token, sign?: string) =>
      sign ? `\\x${sign.charCodeAt(0).toString(16)}` : token,
    );
  // An expression's text cannot hold a backslash, so the guard only adds an empty alternative.
  const bypass = guard ? String(conditional(guard, "", "|")) : "";
  return `/${bypass}${regex.sticky ? `^(?:${source})` : source}/${flag}`;
}
