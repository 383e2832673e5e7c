import { own } from "../../load/json-value.js";
import { replaceTokens } from "../syntax/index-tokens.js";
import { COMPUTED } from "../syntax/scan-text.js";

/** Whether a path is known before the flow runs, but for the indexes of templates. */
export function isStatic(segments: readonly string[]): boolean {
  return !segments.some((segment) => segment.includes(COMPUTED));
}

/** The value that a flow starts with at a path. A template's index that is not given is 0. */
export function dataAt(
  data: unknown,
  segments: readonly string[],
  indexes: readonly number[] = [],
): unknown {
  return segments.reduce((value, segment) => {
    const key = replaceTokens(segment, (depth) => indexes[depth] ?? 0);
    return own(typeof value === "string" ? Object(value) : value, key);
  }, data);
}
