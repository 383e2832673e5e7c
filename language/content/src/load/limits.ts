import type { Problem } from "flowsmith";

/** The largest flow file. A flow of 50,000 assets takes about a sixth of it. */
export const MAX_BYTES = 64 * 1024 * 1024;

/** How deep objects and arrays may nest. An asset inside another takes two or three levels. */
export const MAX_DEPTH = 1000;

export const tooDeep = {
  code: "too-deep",
  message: `the flow nests more than ${MAX_DEPTH} levels deep`,
  fix: "Flatten it, and make sure that no object holds itself.",
} satisfies Problem;

export const tooLarge = {
  code: "too-large",
  message: `the file is larger than ${MAX_BYTES / 1024 / 1024} MB`,
  fix: "Split the flow, or move its data out of it.",
} satisfies Problem;
