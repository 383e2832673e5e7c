import type { JsonObject } from "../../load/json-value.js";
import { error, type Flaw } from "../flaw.js";
import { groupBy } from "../model/group-by.js";
import { passCounter } from "../model/template-passes.js";
import type { Survey } from "../survey.js";
import { indexToken, replaceTokens } from "../syntax/index-tokens.js";
import { describePlace } from "../walk/describe-place.js";
import { excerpt } from "../walk/excerpt.js";
import { child, type Guard, type Place } from "../walk/place.js";

/** An id that an asset has, as it is written or in one pass of its templates. */
interface Claim {
  readonly id: string;
  readonly asset: Place<JsonObject>;
  readonly certain: boolean;
}

/** The claims on one id that were made under a guard: by an asset there, or behind its choices. */
interface Claims {
  direct?: Claim;
  readonly behind: Map<unknown, Claim>;
}

const MAX_EXPANDED_IDS = 1_000_000;

/** Gives a function that lists the claims of some assets. All its calls share one limit. */
function claimLister(survey: Survey): (assets: readonly Place<JsonObject>[]) => Iterable<Claim> {
  const passesOf = passCounter(survey);
  let room = MAX_EXPANDED_IDS;
  return function* (assets) {
    for (const asset of assets) {
      const { id } = asset.value;
      if (typeof id !== "string" || id === "") continue;
      yield { id, asset, certain: true };
      const { templates } = asset.scope;
      const template = templates.at(-1);
      // An id that lacks a token repeats by itself, which is the finding of another rule.
      if (!template || room <= 0 || templates.some((_, depth) => !id.includes(indexToken(depth))))
        continue;
      room -= passesOf(template).length;
      for (const { indexes, certain } of passesOf(template)) {
        yield { id: replaceTokens(id, (depth) => indexes[depth]), asset, certain };
      }
    }
  };
}

/** An earlier claim that can show together with this one. `always` is when one's guards hold the other's. */
function rivalOf(
  claim: Claim,
  made: Map<Guard | undefined, Claims>,
): { rival: Claim; always: boolean } | undefined {
  let found: ReturnType<typeof rivalOf>;
  for (
    let guard = claim.asset.scope.guard, inner: Guard | undefined;
    ;
    inner = guard, guard = guard.outer
  ) {
    const here: Claims = made.get(guard) ?? { behind: new Map() };
    made.set(guard, here);
    const other = [...here.behind].find(([choice]) => choice !== inner?.choice)?.[1];
    const rival = here.direct ?? other;
    if (rival && !found?.always) found = { rival, always: rival === here.direct || !inner };
    if (!inner) here.direct ??= claim;
    // Two choices are enough for every later claim to find one that is not its own.
    else if (here.behind.size < 2) here.behind.set(inner.choice, claim);
    if (!guard) return found;
  }
}

/** No two assets that a view shows at once have the same id. The cases of a switch may share one. */
export function* duplicateIds(survey: Survey): Iterable<Flaw> {
  const claimsOf = claimLister(survey);
  const flaws = new Map<Place, Flaw>();
  for (const assets of groupBy(survey.assets, ({ scope }) => scope.view).values()) {
    for (const claims of groupBy(claimsOf(assets), ({ id }) => id).values()) {
      if (claims.length < 2) continue;
      const made = new Map<Guard | undefined, Claims>();
      for (const claim of claims) {
        const found = rivalOf(claim, made);
        if (!found || flaws.get(claim.asset)?.severity === "error") continue;
        const pair = [claim, found.rival];
        // Player does not track the id of an asset that has an applicability.
        const certain =
          found.always && pair.every((one) => one.certain && !("applicability" in one.asset.value));
        if (!certain && flaws.has(claim.asset)) continue;
        const isExpanded = pair.some(({ id, asset }) => id !== asset.value.id);
        const other =
          found.rival.asset === claim.asset
            ? "another pass of this asset"
            : describePlace(found.rival.asset);
        const problem = {
          code: "duplicate-id",
          message: `${isExpanded ? "once templates are expanded, " : ""}${excerpt(claim.id)} ${certain ? "is" : "may be"} also the id of ${other}`,
          fix: "Give each asset of a view its own id.",
        };
        flaws.set(claim.asset, error(child(claim.asset, "id"), problem, certain));
      }
    }
  }
  yield* flaws.values();
}
