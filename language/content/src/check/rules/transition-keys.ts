import { error, type Flaw } from "../flaw.js";
import { statesOf } from "../model/navigation.js";
import type { Survey } from "../survey.js";
import { isRendered } from "../syntax/scan-text.js";
import { excerpt } from "../walk/excerpt.js";
import { child, children } from "../walk/place.js";

/** Player compares the keys of `transitions` as they are written. */
export function* transitionKeys(survey: Survey): Iterable<Flaw> {
  for (const state of statesOf(survey)) {
    const exits = children(child(state, "transitions"));
    for (const exit of exits.filter(({ key }) => isRendered(String(key)))) {
      yield error(exit, {
        code: "computed-transition-key",
        message: `Player never resolves the key ${excerpt(exit.key)}, so it matches nothing`,
        fix: "Write the value itself. To branch on data, go through an ACTION state.",
      });
    }
  }
}
