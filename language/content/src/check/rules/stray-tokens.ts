import { error, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";
import { indexToken, replaceTokens } from "../syntax/index-tokens.js";
import { isRendered } from "../syntax/scan-text.js";

/** An index token belongs to one of the templates round it, and `_current_` to none. */
export function* strayTokens(survey: Survey): Iterable<Flaw> {
  const fields = [...survey.bindingFields, ...survey.expressionFields].map(({ place }) => place);
  for (const place of [...fields, ...survey.texts]) {
    if (!place.value.includes("_index") && !place.value.includes("_current_")) continue;
    const depth = place.scope.templates.length;
    const left = replaceTokens(place.value, (level) => (level < depth ? 0 : undefined));
    // `search_index_name` is only a name.
    for (const [token] of left.matchAll(/_index\d*_(?![A-Za-z\d])|(?<!\w)_current_(?!\w)/g)) {
      const tokens = place.scope.templates.map((_, level) => indexToken(level));
      const problem = {
        code: "stray-token",
        message: `no template replaces ${token} here, so it stays as text`,
        fix:
          depth > 0
            ? `The indexes here are ${tokens.join(", ")}, outermost first. An item is its list's path, then its index.`
            : "Use an index only in a template's value.",
      };
      const isProse =
        depth === 0 && place.key !== "id" && /\s/.test(place.value) && !isRendered(place.value);
      yield error(place, problem, !isProse);
    }
  }
}
