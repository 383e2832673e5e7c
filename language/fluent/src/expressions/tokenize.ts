import { FlowsmithError } from "../core/flowsmith-error.js";

/** Stands for an interpolated value. It is a noncharacter, so no real text holds it. */
export const HOLE = "\uffff";

const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\s+|[\w$]+|[!=]==?|>>>|<<|>>|&&|\|\||[-+&|<>]=|{{|./sy;
const PATH_TOKEN = /{{|}}|./sy;
const OPENERS = ["(", "[", "{", "{{"];
const CLOSERS = [")", "]", "}", "}}"];

export interface Token {
  /** A whole string literal and a whole `{{path}}` are one token each. */
  text: string;
  /** The white space before it, on one line. */
  readonly space: string;
  /** Whether it is outside all brackets. */
  readonly isOutermost: boolean;
}

/** Splits an expression as Player would, and refuses unbalanced brackets and quotes. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const open: [bracket: string, position: number][] = [];
  let space = "";

  for (let at = 0; at < source.length;) {
    const inPath = open.at(-1)?.[0] === "{{";
    const pattern = inPath ? PATH_TOKEN : TOKEN;
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0] ?? "";
    const last = tokens.at(-1);

    if (inPath && last) last.text += text;
    else if (!text.trim()) space = /[^ \t]/.test(text) ? " " : text;
    else {
      tokens.push({ text, space: last ? space : "", isOutermost: !open.length });
      space = "";
    }

    if (!inPath || text.length > 1) {
      const opener = OPENERS[CLOSERS.indexOf(text)];
      if (opener && open.pop()?.[0] !== opener) throw unbalanced(source, text, at);
      // A quote is a token by itself only when nothing closes it.
      if (text === '"' || text === "'") throw unbalanced(source, text, at);
      if (OPENERS.includes(text)) open.push([text, at]);
    }
    at += text.length;
  }

  const unclosed = open.pop();
  if (unclosed) throw unbalanced(source, ...unclosed);
  return tokens;
}

function unbalanced(source: string, text: string, at: number): FlowsmithError {
  return new FlowsmithError({
    code: "unbalanced-expression",
    message: `unbalanced ${text} at position ${at} of ${source.replaceAll(HOLE, "…")}`,
    fix: "Add its partner, or remove it.",
  });
}
