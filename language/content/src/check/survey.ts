import { nearestName } from "#toolkit";
import type { JsonObject } from "../load/json-value.js";
import { readStrings, type Strings } from "./syntax/read-strings.js";
import type { AssetTypes } from "./types/asset-types.js";
import { rootPlace, type Place } from "./walk/place.js";
import type { Roles } from "./walk/roles.js";
import { walkFlow } from "./walk/walk-flow.js";

/** All that the rules know of a flow. */
export interface Survey extends Roles, Strings {
  readonly root: Place<JsonObject>;
  readonly assetTypes: AssetTypes | undefined;
  /** The top keys of the data under which an expression or an asset may store a value. */
  readonly written: ReadonlySet<string | undefined>;
  /** The name that was most likely meant. `names` is called only if the search is made. */
  nearest(name: string, names: () => Iterable<string>): string | undefined;
}

/** A search is linear in the names, so a search for every finding would be quadratic. */
const MAX_COMPARISONS = 100_000;

export function surveyFlow(flow: JsonObject, assetTypes: AssetTypes | undefined): Survey {
  const root = rootPlace(flow);
  const roles = walkFlow(root, assetTypes);
  const strings = readStrings(roles);
  const writes = strings.references.filter(
    ({ use, place }) =>
      use === "write" || (use === "field" && place.parent?.parent?.key !== "template"),
  );
  let comparisons = 0;
  return {
    ...roles,
    ...strings,
    written: new Set(writes.map(({ segments }) => segments[0])),
    root,
    assetTypes,
    nearest(name, names) {
      const candidates = comparisons < MAX_COMPARISONS ? [...names()] : [];
      comparisons += candidates.length;
      return nearestName(name, candidates);
    },
  };
}
