import { FlowsmithError } from "./flowsmith-error.js";

/** How many builders and objects may stand inside one another. */
const MAX_NESTING = 512;

/**
 * What is being built, outermost first. It is kept here and not in the context, which a `build`
 * override or a context generator may replace. Building is synchronous, so it ends up empty.
 */
const unfinished: unknown[] = [];

/** Call before building what `source` holds, and `leaveNested` in a `finally` after it. */
export function enterNested(source: unknown): void {
  if (unfinished.length >= MAX_NESTING) throw nestedTooDeep();
  unfinished.push(source);
}

export function leaveNested(): void {
  unfinished.pop();
}

export function nestingDepth(): number {
  return unfinished.length;
}

function nestedTooDeep(): FlowsmithError {
  return new FlowsmithError(
    new Set(unfinished).size < unfinished.length
      ? {
          code: "cycle",
          message: "it contains itself",
          fix: "Nest a clone() of it.",
        }
      : {
          code: "too-deep",
          message: `it nests over ${MAX_NESTING} deep`,
          fix: "Flatten it.",
        },
  );
}

/** Puts a key or an index in front of the place of a build error, as it passes on its way out. */
export function locateError(error: unknown, step: string | number): unknown {
  if (!(error instanceof FlowsmithError)) return error;
  // The start of such a path shows the fault as well as all of it would.
  if (unfinished.length > 4 && /^(cycle|too-deep)$/.test(error.code)) return error;
  const head = typeof step === "number" ? `[${step}]` : step;
  return new FlowsmithError(
    error.problems.map(({ place = "", ...problem }) => ({
      ...problem,
      place: head + (/^(\[|$)/.test(place) ? "" : " › ") + place,
    })),
  );
}
