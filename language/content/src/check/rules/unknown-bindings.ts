import { entriesOf, own } from "../../load/json-value.js";
import { didYouMean, warning, type Flaw } from "../flaw.js";
import { schemaAt } from "../model/schema-at.js";
import type { Survey } from "../survey.js";
import { excerpt } from "../walk/excerpt.js";

/** With a schema, every path is one that it declares. */
export function* unknownBindings({ root, references, nearest }: Survey): Iterable<Flaw> {
  const { schema } = root.value;
  if (entriesOf(own(schema, "ROOT")).length === 0) return;
  for (const { place, path, segments } of references) {
    const { lacks } = schemaAt(schema, segments);
    // Player itself keeps the error that is being handled there.
    if (!lacks || segments[0] === "errorState") continue;
    yield warning(place, {
      code: "unknown-binding",
      message: `the schema has no ${excerpt(path)}`,
      fix: lacks.inList
        ? `Put an index before ${excerpt(lacks.segment)}: what comes before it is a list.`
        : didYouMean(
            nearest(lacks.segment, () => Object.keys(lacks.type)),
            `Correct the path, or add ${excerpt(lacks.segment)} to the schema.`,
          ),
    });
  }
}
