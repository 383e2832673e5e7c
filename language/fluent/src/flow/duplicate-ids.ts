import { propertyOf } from "../builders/replaced-at.js";
import type { Problem } from "../core/flowsmith-error.js";

/** Two places, one a line, that part ways at the cases of one switch. */
const IN_OTHER_CASES = /^(.*Switch\[)(\d+]).*\n\1(?!\2)/;

/**
 * Views that share an id, and assets that share one within a view. Player shows one view at a time
 * and one case of a switch, so ids may repeat between those.
 */
export function duplicateIds(views: readonly unknown[]): Problem[] {
  const problems: Problem[] = [];
  const viewIds = new Map<unknown, string[]>();

  const claim = (asset: unknown, place: string, taken: Map<unknown, string[]>): void => {
    const id = propertyOf(asset, "id");
    if (id === undefined) return;
    const others = taken.get(id) ?? [];
    const first = others.find((other) => !IN_OTHER_CASES.test(`${other}\n${place}`));
    if (first) {
      problems.push({
        code: "duplicate-id",
        place,
        message: `the id "${id}" is also at ${first}`,
        fix: "Change it, or leave it out.",
      });
    } else taken.set(id, [...others, place]);
  };

  const visit = (node: unknown, place: string, taken: Map<unknown, string[]>): void => {
    if (typeof node !== "object" || !node) return;
    for (const [key, child] of Object.entries(node)) {
      if (key === "asset") claim(child, place, taken);
      const step = key === "asset" ? "" : Array.isArray(node) ? `[${key}]` : ` › ${key}`;
      visit(child, place + step, taken);
    }
  };

  views.forEach((view, index) => {
    claim(view, `views[${index}]`, viewIds);
    visit({ asset: view }, `${propertyOf(view, "id")}`, new Map());
  });
  return problems;
}
