import type { TypeInfo } from "flowsmith/gen";
import { didYouMean, error, warning, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";
import { isComputed } from "../syntax/scan-text.js";
import { assetNames } from "../types/alternatives.js";
import { fits } from "../types/fit.js";
import { preview } from "../walk/describe-place.js";
import { child, holdsString } from "../walk/place.js";

const expectation = (types: readonly TypeInfo[]): string =>
  [
    ...new Set(
      types.map((type) =>
        type.kind === "literal" ? preview(type.value) : (type.text ?? type.name ?? type.kind),
      ),
    ),
  ].join(" | ");

/** With the asset types, each value is of its declared type. */
export function* wrongTypes({ typed, assetTypes, nearest }: Survey): Iterable<Flaw> {
  for (const { place, types, isAsset } of typed) {
    const { value } = place;
    if (isAsset) {
      const type = child(place, "type");
      if (!holdsString(type) || isComputed(type.value)) continue;
      const allowed = types.flatMap(assetNames);
      if (types.length === 0) {
        yield warning(type, {
          code: "unknown-asset-type",
          message: `the asset types have no ${preview(type.value)}, so this asset is not checked against one`,
          fix: didYouMean(
            nearest(type.value, () => assetTypes?.byType.keys() ?? []),
            "Correct it, or export its type from the --assets source.",
          ),
        });
      } else if (!allowed.includes(type.value)) {
        yield error(type, {
          code: "wrong-type",
          message: `this slot does not take ${preview(type.value)} assets`,
          fix: `Use ${allowed.map(preview).join(" or ")}.`,
        });
      }
    } else if (!types.some((type) => fits(value, type))) {
      const literals = types.flatMap((type) => (type.kind === "literal" ? String(type.value) : []));
      yield error(place, {
        code: "wrong-type",
        message: `${preview(value)} is not of the type ${expectation(types)}`,
        fix: didYouMean(
          typeof value === "string" && literals.length > 0
            ? nearest(value, () => literals)
            : undefined,
          "Give a value of that type, or one {{binding}} that is the whole string.",
        ),
      });
    }
  }
}
