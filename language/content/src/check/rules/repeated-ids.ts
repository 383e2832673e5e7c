import { itemsOf, type JsonObject } from "../../load/json-value.js";
import { error, type Flaw } from "../flaw.js";
import { dataAt } from "../model/data-at.js";
import { templatePaths } from "../model/template-passes.js";
import type { Survey } from "../survey.js";
import { indexToken } from "../syntax/index-tokens.js";
import { isComputed } from "../syntax/scan-text.js";
import { excerpt } from "../walk/excerpt.js";
import { child, type Place } from "../walk/place.js";

/** Whether a condition on the way to a place tells one pass of a template from another. */
function isChosenBy(token: string, { scope }: Place): boolean {
  for (let guard = scope.guard; guard; guard = guard.outer) {
    if (JSON.stringify(guard.condition.value ?? "").includes(token)) return true;
  }
  return false;
}

/** An id inside templates has the index of each, or every pass gives the same id. */
export function* repeatedIds(survey: Survey): Iterable<Flaw> {
  const paths = templatePaths(survey);
  const runsOnce = (template: Place<JsonObject>): boolean => {
    const path = paths.get(template);
    if (!path || template.value.dynamic || isComputed(path.join("."))) return false;
    return itemsOf(dataAt(survey.root.value.data, path)).length === 1;
  };
  for (const asset of survey.assets) {
    const { id } = asset.value;
    if (typeof id !== "string" || id.includes("@[")) continue;
    const lacking = asset.scope.templates
      .map((template, depth) => ({ template, token: indexToken(depth) }))
      .filter(({ token }) => !id.includes(token));
    if (lacking.length === 0) continue;
    const tokens = lacking.map(({ token }) => token);
    const problem = {
      code: "duplicate-id",
      message: `${excerpt(id)} lacks ${tokens.join(" and ")}, so each pass of its template repeats it`,
      fix: `Write ${excerpt([id, ...tokens].join("-"))}.`,
    };
    const certain = lacking.some(
      ({ template, token }) => !runsOnce(template) && !isChosenBy(token, asset),
    );
    yield error(child(asset, "id"), problem, certain);
  }
}
