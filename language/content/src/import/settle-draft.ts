import type { JsonObject, JsonPath } from "../load/json-value.js";
import type { Builders } from "./builders/load-builders.js";
import { moduleText } from "./print/module-text.js";
import { printModule, type Draft } from "./print/print-module.js";
import { yielding, type Failures, type Site } from "./print/sites.js";
import type { Compiler } from "./verify/create-compiler.js";
import { differences } from "./verify/differences.js";
import { reasonOf, runDraft, unbuildableAssets } from "./verify/run-draft.js";

/** The sites that a draft is wrong at, and why. */
type Faults = Map<Site | undefined, string>;

/** Past this many drafts, the flow is given up on as a whole. A real one needs fewer than ten. */
const MAX_DRAFTS = 200;

/**
 * Finds the forms that cannot be used. It writes the flow as well as it can, runs and type-checks
 * that, and gives each part that proves wrong its next more literal form, until none does.
 */
export function settleDraft(
  original: JsonObject,
  builders: Builders,
  compiler: Compiler,
): Failures {
  const failures: Failures = new Map();
  for (let drafts = 1; ; drafts++) {
    const draft = printModule(original, { catalog: builders.catalog, failures, passesCheck: true });
    const [whole] = draft.sites;
    if (!yielding(whole)) return failures;
    let faults = runFaults(draft, original);
    if (faults.size === 0) faults = typeFaults(draft, builders, compiler);
    if (faults.size === 0) return failures;

    for (const [blamed, reason] of faults) {
      const site = yielding(drafts < MAX_DRAFTS ? (blamed ?? whole) : whole);
      if (site) failures.set(site.key, new Map(failures.get(site.key)).set(site.form, reason));
    }
  }
}

function runFaults(draft: Draft, original: JsonObject): Faults {
  const byPath = new Map(draft.sites.map((site) => [JSON.stringify(site.path), site]));
  const siteAt = (path: JsonPath): Site | undefined =>
    byPath.get(JSON.stringify(path)) ?? siteAt(path.slice(0, -1));
  try {
    const paths = differences(original, runDraft(draft, { check: false }));
    return new Map(paths.map((path) => [siteAt(path), "building it would change it"]));
  } catch (error) {
    const assets = unbuildableAssets(draft);
    return assets.size > 0 ? assets : new Map([[siteAt(["views"]), reasonOf(error)]]);
  }
}

function typeFaults(draft: Draft, { folder, fromFolder }: Builders, compiler: Compiler): Faults {
  const { text, spans } = moduleText(draft, { builders: fromFolder, hasErrors: true });
  return new Map(
    compiler.errorsOf(text, folder).map(({ start, end, message }) => {
      const inner = spans.find((span) => span.start <= start && end <= span.end)?.site;
      // An asset that does not fit is the fault of the property that it is given to.
      return [inner?.kind === "asset" ? inner.parent : inner, message];
    }),
  );
}
