import { isDeepStrictEqual } from "node:util";
import { own } from "../../load/json-value.js";
import { error, type Flaw } from "../flaw.js";
import { groupBy } from "../model/group-by.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";
import { child } from "../walk/place.js";

/** Of views that share an id, Player shows the last and says nothing. */
export function* duplicateViews({ views }: Survey): Iterable<Flaw> {
  for (const [id, twins] of groupBy(views, ({ value }) => own(value, "id"))) {
    const winner = twins.at(-1);
    if (id === undefined || !winner) continue;
    for (const view of twins.slice(0, -1)) {
      const problem = {
        code: "duplicate-id",
        message: `views[${winner.key}] has the id ${excerpt(id)} too, and is shown instead of this view`,
        fix: "Give each view its own id.",
      };
      // A view that gives way to its own copy loses nothing.
      yield error(child(view, "id"), problem, !isDeepStrictEqual(view.value, winner.value));
    }
  }
}
