import { findNextExp } from "@player-ui/player";

/** Stands in a path or a text for a part that is known only at run time. */
export const COMPUTED = "…";

/** What Player finds to resolve in a string. */
export interface ScannedText {
  /** The source of each `@[ ]@`. */
  readonly expressions: readonly string[];
  /** The path of each `{{ }}`. */
  readonly bindings: readonly string[];
  /** The text with `COMPUTED` for each of its expressions. */
  readonly rest: string;
  readonly unbalanced: boolean;
}

/** Whether a string may read differently at run time. */
export function isComputed(text: string): boolean {
  return /\{\{|@\[|_index\d*_/.test(text);
}

/** Whether Player resolves a string of a view at all. Navigation and validations always are. */
export function isRendered(text: string): boolean {
  const hasPair = (open: string, close: string): boolean =>
    text.includes(open) && text.indexOf(open) < text.indexOf(close);
  return hasPair("{{", "}}") || hasPair("@[", "]@");
}

/** Finds expressions first and bindings second, in Player's order. */
export function scanText(text: string): ScannedText {
  const expressions: string[] = [];
  // An expression ends with its line. A match without `]@` only keeps the search linear.
  const rest = text.replace(/@\[(.*?)(\]@|$)/gm, (all, source: string, close: string) => {
    if (!close) return all;
    expressions.push(source);
    return COMPUTED;
  });
  const bindings: string[] = [];
  try {
    for (let left = rest, next; (next = findNextExp(left)); left = left.slice(next.end)) {
      bindings.push(left.slice(next.start + 2, next.end - 2).trim());
    }
    return { expressions, bindings, rest, unbalanced: false };
  } catch {
    return { expressions, bindings, rest, unbalanced: true };
  }
}

/** Whether a string is one `{{ }}` or `@[ ]@` and no more, so that its value may have any type. */
export function isOneReference(text: string): boolean {
  if (text.startsWith("@[")) return scanText(text).rest === COMPUTED;
  if (!text.startsWith("{{") || !text.endsWith("}}")) return false;
  const { bindings, rest } = scanText(text);
  return bindings.length === 1 && bindings[0] === rest.slice(2, -2).trim();
}
