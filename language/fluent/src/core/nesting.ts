import { FlowsmithError } from "./flowsmith-error.js";

/** How many builders and objects may stand inside one another. */
const MAX_NESTING = 512;

/**
 * How deep the build is. It is kept here and not in the context, which a `build` override or a
 * context generator may replace. Building is synchronous, so it ends at zero.
 */
export let nestingDepth = 0;

/** Call before building what an object holds, and `leaveNested` in a `finally` after it. */
export function enterNested(): void {
  if (nestingDepth >= MAX_NESTING) {
    throw new FlowsmithError({
      code: "too-deep",
      message: `contains itself, or nests over ${MAX_NESTING} deep`,
      fix: "Break the cycle, or flatten it.",
    });
  }
  nestingDepth++;
}

export function leaveNested(): void {
  nestingDepth--;
}

/** Puts a key or an index in front of the place of a build error, as it passes on its way out. */
export function locateError(error: unknown, step: string | number): unknown {
  if (!(error instanceof FlowsmithError)) return error;
  // The start of such a path shows the fault as well as all of it would.
  if (nestingDepth > 4 && error.code === "too-deep") return error;
  const head = typeof step === "number" ? `[${step}]` : step;
  return new FlowsmithError(
    error.problems.map(({ place = "", ...problem }) => ({
      ...problem,
      place: head + (/^(\[|$)/.test(place) ? "" : " › ") + place,
    })),
  );
}
