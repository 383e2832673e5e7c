import { didYouMean, warning, type Flaw } from "../flaw.js";
import type { Survey } from "../survey.js";

const BUILT_IN =
  "conditional getDataVal setDataVal deleteDataVal format log debug eval await waitFor".split(" ");
const COMMON_EXPRESSIONS =
  "size length isEmpty isNotEmpty concat trim upperCase lowerCase replace titleCase sentenceCase split substr number round floor ceil sum findPropertyIndex findProperty containsAny".split(
    " ",
  );

/** A function that Player lacks fails the flow, unless a plugin provides it. */
export function* unknownFunctions({ expressions, nearest }: Survey): Iterable<Flaw> {
  for (const { place, nodes } of expressions) {
    for (const node of nodes) {
      if (node.type !== "CallExpression" || node.callTarget.type !== "Identifier") continue;
      const { name } = node.callTarget;
      if (BUILT_IN.includes(name)) continue;
      yield warning(place, {
        code: "unknown-function",
        message: `Player has no function ${name}(), and fails unless a plugin adds it`,
        fix: COMMON_EXPRESSIONS.includes(name)
          ? "Run Player with @player-ui/common-expressions-plugin."
          : didYouMean(
              nearest(name, () => [...BUILT_IN, ...COMMON_EXPRESSIONS]),
              "Make sure that every app which runs this flow registers it.",
            ),
      });
    }
  }
}
