import type { Problem } from "../core/flowsmith-error.js";
import { isPlainObject } from "../core/resolve-fields.js";

/** The way to an object, as a list from its end, so that it is spelled out only for an error. */
interface Trail {
  readonly step: string | number;
  readonly up?: Trail;
}

/**
 * Views that share an id, and assets that share one within a view. Player shows one view at a time
 * and one case of a switch, so ids may repeat between those.
 */
export function duplicateIds(views: readonly unknown[]): Problem[] {
  const problems: Problem[] = [];
  const viewIds = new Map<unknown, Trail>();

  const claim = (id: unknown, trail: Trail, taken: Map<unknown, Trail>): boolean => {
    const first = taken.get(id);
    if (first) {
      problems.push({
        code: "duplicate-id",
        place: spell(trail),
        message: `the id "${String(id)}" is already used at ${spell(first)}`,
        fix: "Give one of them another id, or leave it out.",
      });
    } else taken.set(id, trail);
    return !first;
  };

  views.forEach((view, index) => {
    if (!isPlainObject(view)) return;
    const root = { step: String(view.id) };
    const taken = new Map<unknown, Trail>([[view.id, root]]);
    const claimed: unknown[] = [];
    claim(view.id, { step: `views[${index}]` }, viewIds);

    const visit = (node: unknown, trail: Trail): void => {
      if (Array.isArray(node)) {
        const isSwitch = trail.step === "staticSwitch" || trail.step === "dynamicSwitch";
        const ofCases: [unknown, Trail | undefined][] = [];
        node.forEach((item, step) => {
          const start = claimed.length;
          visit(item, { step, up: trail });
          if (!isSwitch) return;
          for (const id of claimed.splice(start)) {
            ofCases.push([id, taken.get(id)]);
            taken.delete(id);
          }
        });
        for (const [id, at = trail] of ofCases) if (!taken.has(id)) own(id, at);
      } else if (isPlainObject(node)) {
        for (const step in node) {
          const child = node[step];
          if (typeof child !== "object") continue;
          const isAsset = step === "asset" && isPlainObject(child);
          if (isAsset && child.id !== undefined) own(child.id, trail);
          visit(child, isAsset ? trail : { step, up: trail });
        }
      }
    };
    const own = (id: unknown, trail: Trail): void => {
      if (claim(id, trail, taken)) claimed.push(id);
    };
    visit(view, root);
  });
  return problems;
}

function spell({ step, up }: Trail): string {
  if (!up) return String(step);
  return spell(up) + (typeof step === "number" ? `[${step}]` : ` › ${step}`);
}
