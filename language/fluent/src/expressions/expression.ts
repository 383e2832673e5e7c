import { balanced, pathSegment } from "../tags/binding.js";
import {
  ATOM,
  isBinding,
  PRECEDENCE,
  SOURCE,
  TaggedValue,
  type ExpressionValue,
} from "../tags/tagged-value.js";
import { functionName } from "./function-name.js";
import { CONDITIONAL, node, operand, OPERATORS, TEST, UNARY } from "./precedence.js";
import { toNode, unescape, type Operand } from "./to-node.js";
import { HOLE, tokenize, type Token } from "./tokenize.js";

const ENDS_AN_OPERAND = /[\w$)\]}"'.]$/;

/**
 * A tag's tokens. When every hole is an operand, also what it gives for bindings, with holes for
 * their paths: all bindings are pasted alike, so that is worked out once.
 */
interface Parsed {
  readonly tokens: readonly Token[];
  readonly outline: ExpressionValue<never> | false;
}

/** A tag gets the same `strings` at every call from one place in the source. */
const parsedAt = new WeakMap<TemplateStringsArray, Parsed>();

/**
 * An expression in Player's language. Interpolated values are spelled, quoted and parenthesised
 * for where they stand.
 *
 * @example e<boolean>`${age} >= 18 && ${country} == ${code}`
 */
export function expression<T = never>(
  strings: TemplateStringsArray,
  ...values: Operand[]
): ExpressionValue<NoInfer<T>> {
  let parsed = parsedAt.get(strings);
  if (!parsed) {
    const tokens = tokenize(strings.join(HOLE));
    const holes = tokens.flatMap(({ text }) =>
      text === HOLE ? new TaggedValue("binding", HOLE) : [],
    );
    const outline = holes.length === values.length && assemble(tokens, holes);
    parsedAt.set(strings, (parsed = { tokens, outline }));
  }
  const { tokens, outline } = parsed;
  if (outline && !values.length) return outline;
  if (!outline || !values.every(isBinding)) return assemble(tokens, values);
  return node(
    values.reduce((source, value) => source.replace(HOLE, () => value[SOURCE]), outline[SOURCE]),
    outline[PRECEDENCE],
  );
}

/** Source that is spliced into an expression, where a string would be quoted. Never give it user input. */
expression.raw = <T = never>(source: string): ExpressionValue<NoInfer<T>> =>
  assemble(tokenize(source), []);

function assemble(tokens: readonly Token[], values: unknown[]): ExpressionValue<never> {
  let source = "";
  let precedence = ATOM;
  let isAfterOperand = false;
  /** How tightly a value must bind to be the operand of the token before it. */
  let needed = CONDITIONAL;

  tokens.forEach(({ text, space, isOutermost }, at) => {
    const next = tokens[at + 1]?.text;
    const paste = (value: unknown): string => {
      const pasted = toNode(value);
      // Where an operator belongs, this is raw source of unknown precedence.
      const least = isAfterOperand ? CONDITIONAL : Math.max(needed, neededBefore(next));
      if (isAfterOperand) level = CONDITIONAL;
      else if (pasted[PRECEDENCE] >= least) level = pasted[PRECEDENCE];
      return operand(pasted, least);
    };
    const isPasted = text === HOLE;
    let level = ATOM;
    let neededNext = UNARY;

    if (isPasted) {
      const value = values.shift();
      text = typeof value === "string" && next === "(" ? functionName(value) : paste(value);
    } else if (text.startsWith("{{")) {
      text = fill(text.replace(/\s*\n\s*/g, ""), (before) => pathSegment(values.shift(), before));
      balanced(text.slice(2, -2));
    } else if (/^["']/.test(text)) {
      // A literal that Player already reads as written keeps its author's quotes.
      if (/[\uffff\n\r\\]|]@/.test(text)) {
        text = paste(fill(unescape(text.slice(1, -1)), () => String(values.shift())));
      }
    } else if (/^[([{,:?]/.test(text)) {
      neededNext = CONDITIONAL;
      if (text === "?") level = CONDITIONAL;
    } else if (isAfterOperand && OPERATORS.has(text)) {
      level = OPERATORS.get(text) ?? level;
      neededNext = level + 1;
    } else if (/^[-+!~]/.test(text)) level = UNARY;

    if (isOutermost) precedence = Math.min(precedence, level);
    // `a--1` reads as a decrement, which Player does not have.
    source += (space || (isPasted && source.endsWith("-") && text[0] === "-" ? " " : "")) + text;
    needed = neededNext;
    isAfterOperand = ENDS_AN_OPERAND.test(text);
  });
  return node(source, precedence);

  function fill(text: string, spell: (before: string) => string): string {
    return values.length
      ? text.replaceAll(HOLE, (_, at: number) => spell(text.slice(0, at)))
      : text;
  }
}

/** How tightly a value must bind to be the operand of the token `next`. */
function neededBefore(next = ")"): number {
  // Player can index into a binding or a literal only when it is in parentheses.
  if (next === "[") return ATOM + 1;
  if (next === "?") return TEST;
  return /^[)\]},:]/.test(next) ? CONDITIONAL : (OPERATORS.get(next) ?? UNARY);
}
