import {
  inexpressible,
  isTaggedTemplateValue,
  spellAsExpression,
  type Tagged,
} from "../tags/tagged-value.js";
import { chain, node, UNARY } from "./precedence.js";

/** What an expression can hold: a binding, another expression, or JSON with those inside. */
export type Operand = Tagged | string | number | boolean | null | undefined | object;

const MAX_DEPTH = 500;

/** The characters that Player has an escape for, and the letter of each. It drops any other pair. */
const ESCAPED = "\n\r\t\b\f\v";
const LETTERS = "nrtbfv";

/** A tagged value as it is, and any other value as the literal that Player reads back as it. */
export function toNode(value: unknown, depth = 0): Tagged {
  if (isTaggedTemplateValue(value)) return value;
  if (typeof value === "string")
    return chain(
      "+",
      quotedPieces(value).map((piece) => node(piece)),
    );
  if (typeof value === "number") {
    // `NaN` and `Infinity` are unknown names to Player.
    if (!isFinite(value)) return chain("/", [toNode(Math.sign(value) || 0), toNode(0)]);
    return value < 0 || Object.is(value, -0) ? node(`-${-value}`, UNARY) : node(`${value}`);
  }
  if (value == null || typeof value === "boolean") return node(`${value}`);
  if (depth > MAX_DEPTH) throw inexpressible(`a value that nests over ${MAX_DEPTH} deep`);

  const print = (item: unknown): string => spellAsExpression(toNode(item, depth + 1));
  if (Array.isArray(value)) return node(`[${Array.from(value, print).join(", ")}]`);
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind !== "Object") throw inexpressible(`a ${kind}`);
  return node(
    `{${Object.entries(value)
      .map(([key, item]) => `${quote(key)}: ${print(item)}`)
      .join(", ")}}`,
  );
}

/**
 * `text` as literals to be added up. It is cut where it would hold both kinds of quote, and inside
 * `]@`, which would end the expression.
 */
function quotedPieces(text: string): string[] {
  return text
    .split(/(?<=])(?=@)/)
    .flatMap((part) => (part.match(/[^"']*(?:"[^']*|'[^"]*)|[^"']+/g) ?? [""]).map(quote));
}

function quote(text: string): string {
  const mark = text.includes('"') ? "'" : '"';
  if (text.includes("\\") || text.includes(mark)) throw inexpressible(`the text ${text}`);
  return mark + text.replace(/[\b-\r]/g, (char) => `\\${LETTERS[ESCAPED.indexOf(char)]}`) + mark;
}

/** The text that the inside of a quoted literal stands for. */
export function unescape(quoted: string): string {
  // A pair that Player would drop is kept, for `quote` to refuse.
  return quoted.replace(
    /\\(.)/gs,
    (pair, letter: string) => ESCAPED[LETTERS.indexOf(letter)] ?? pair,
  );
}
