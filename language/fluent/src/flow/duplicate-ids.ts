import type { Problem } from "../core/flowsmith-error.js";
import type { Fields } from "../core/resolve-fields.js";

/** Two places, one a line, that part ways at the cases of one switch. */
const IN_OTHER_CASES = /^(.*Switch\[)(\d+]).*\n\1(?!\2)/;

/** For each id, the places that have it, one a line. */
type Taken = Map<unknown, string>;

/**
 * Views that share an id, and assets that share one within a view. Player shows one view at a time
 * and one case of a switch, so ids may repeat between those.
 */
export function duplicateIds(views: readonly Fields[]): Problem[] {
  const problems: Problem[] = [];
  const viewIds: Taken = new Map();

  const claim = ({ id }: Fields, place: string, taken: Taken): void => {
    const others = taken.get(id);
    const first = others?.split("\n").find((other) => !IN_OTHER_CASES.test(`${other}\n${place}`));
    if (first) {
      problems.push({
        code: "duplicate-id",
        place,
        message: `the id "${id}" is also at ${first}`,
        fix: "Change it, or leave it out.",
      });
    } else if (id !== undefined) taken.set(id, others ? `${others}\n${place}` : place);
  };

  const visit = (node: unknown, place: string, taken: Taken): void => {
    if (Array.isArray(node))
      node.forEach((item, index) => visit(item, `${place}[${index}]`, taken));
    else if (isObject(node)) {
      for (const key in node) {
        const child = node[key];
        if (!isObject(child)) continue;
        if (key === "asset") claim(child, place, taken);
        visit(child, key === "asset" ? place : `${place} › ${key}`, taken);
      }
    }
  };

  views.forEach((view, index) => {
    claim(view, `views[${index}]`, viewIds);
    // Spelling out every place costs more than the search, so it waits until an id repeats.
    const wrapper = { asset: view };
    if (repeatsId(wrapper, new Set())) visit(wrapper, `${view.id}`, new Map());
  });
  return problems;
}

/** Whether two assets may have one id. */
function repeatsId(node: unknown, seen: Set<unknown>): boolean {
  if (Array.isArray(node)) {
    for (const item of node) if (repeatsId(item, seen)) return true;
  } else if (isObject(node)) {
    for (const key in node) {
      const child = node[key];
      if (!isObject(child)) continue;
      // `trim` has the engine join the pieces of an id for good, and not only to hash them.
      if (key === "asset" && seen.size === seen.add(`${child.id}`.trim()).size) return true;
      if (repeatsId(child, seen)) return true;
    }
  }
  return false;
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && !!value;
}
