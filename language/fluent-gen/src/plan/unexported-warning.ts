import type { Problem } from "flowsmith";
import type { ResolvedType } from "../type-info/type-info.js";

/** The types of a file with no export are globals, but only where not every file counts as a module. */
export function unexportedWarning({ name, place, origin, sourceFile }: ResolvedType): Problem[] {
  if (!origin || origin.module !== undefined || /\.d\.[cm]?ts$/.test(sourceFile)) return [];
  return [
    {
      code: "not-exported",
      place,
      message: `${name} is not exported, so its builder will not compile under nodenext or in an ES module package`,
      fix: "Put `export` in front of it.",
    },
  ];
}
