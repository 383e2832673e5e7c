import type { Json, Scalar } from "../model/field.js";
import type { Scanner } from "./scanner.js";

const KEYWORDS = new Map<string, Scalar>([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const BARE_IN_BRACKETS = /[^,:[\]{}"']+/y;

/** A word is a number only as JavaScript would print that number, so `2.0` and `007` stay text. */
export function wordValue(word: string): Scalar {
  const keyword = KEYWORDS.get(word);
  if (keyword !== undefined) return keyword;
  return isFinite(Number(word)) && String(Number(word)) === word ? Number(word) : word;
}

/** The text between quotes, if a quote is next. Double quotes take JSON's escapes. */
export function parseQuoted(scanner: Scanner): string | undefined {
  if (!scanner.sees('"') && !scanner.sees("'")) return undefined;
  const start = scanner.at;
  const quoted =
    scanner.take(/'[^']*'|"(?:\\.|[^"\\])*"/y) ??
    scanner.fail("this quote is never closed", "Add the closing quote.");
  try {
    return quoted.startsWith("'") ? quoted.slice(1, -1) : String(JSON.parse(quoted));
  } catch {
    return scanner.fail(
      "this text is not valid JSON",
      "Use single quotes, or JSON's escapes.",
      start,
    );
  }
}

export function parseScalar(scanner: Scanner, word: RegExp): Scalar {
  return (
    parseQuoted(scanner) ??
    wordValue(scanner.expect(word, "a value", "Write a word, a number, or text in quotes."))
  );
}

/** JSON, in which words need no quotes. */
export function parseConstant(scanner: Scanner, word: RegExp): Json {
  const inner = (): Json => parseConstant(scanner, BARE_IN_BRACKETS);
  if (scanner.take("[")) return scanner.list("]", inner);
  if (!scanner.take("{")) return parseScalar(scanner, word);
  return Object.fromEntries(
    scanner.list("}", () => {
      const key = String(parseScalar(scanner, BARE_IN_BRACKETS));
      scanner.expect(":", '":"', "Write an object as {key: value}.");
      return [key, inner()];
    }),
  );
}
