import { isObject } from "../../load/json-value.js";
import { error, warning, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";

/** An asset is wrapped once, a view not at all, and each has a type. */
export function* assetShape({ assets }: Survey): Iterable<Flaw> {
  for (const asset of assets) {
    const { value, scope } = asset;
    if (typeof value.type === "string") continue;
    if (isObject(value.asset)) {
      yield error(asset, {
        code: "extra-wrapper",
        message:
          value === scope.view?.value ? "a view takes no wrapper" : "this asset is wrapped twice",
        fix: 'Remove one { "asset": … }.',
      });
    } else {
      yield warning(asset, {
        code: "missing-type",
        message: "this asset has no type, so nothing can render it",
        fix: 'Add "type".',
      });
    }
  }
}
