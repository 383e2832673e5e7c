import type { JsonObject } from "../../load/json-value.js";
import type { Survey } from "../survey.js";
import type { Place } from "../walk/place.js";
import { dataAt, isStatic } from "./data-at.js";

/** One time that a template's value is repeated. */
export interface Pass {
  /** The index at each depth, outermost first. */
  readonly indexes: readonly number[];
  /** Whether the flow's own data has the item. Otherwise it is one that may come. */
  readonly certain: boolean;
}

const MAX_PASSES = 10_000;

/** The list that each template repeats over, as segments. A computed path has none. */
export function templatePaths({ references }: Survey): Map<Place | undefined, readonly string[]> {
  const lists = references.filter(
    ({ place, use, segments, error }) =>
      use === "field" &&
      !error &&
      place.key === "data" &&
      place.parent?.parent?.key === "template" &&
      isStatic(segments),
  );
  return new Map(lists.map(({ place, segments }) => [place.parent, segments]));
}

/** Gives a function that lists the passes of a template, through all the templates round it. */
export function passCounter(survey: Survey): (template: Place<JsonObject>) => readonly Pass[] {
  const paths = templatePaths(survey);
  const known = new Map<Place, Pass[]>();
  return function passesOf(template): readonly Pass[] {
    const cached = known.get(template);
    if (cached) return cached;
    const outer = template.scope.templates.at(-1);
    const path = paths.get(template);
    const passes: Pass[] = [];
    for (const { indexes, certain } of outer ? passesOf(outer) : [{ indexes: [], certain: true }]) {
      const list = path && dataAt(survey.root.value.data, path, indexes);
      const length = Array.isArray(list) ? list.length : 0;
      const mayGrow = template.value.dynamic || length === 0;
      const count = mayGrow ? Math.max(length, outer ? 2 : 10) : length;
      for (let index = 0; index < count && passes.length < MAX_PASSES; index++) {
        passes.push({ indexes: [...indexes, index], certain: certain && index < length });
      }
    }
    known.set(template, passes);
    return passes;
  };
}
