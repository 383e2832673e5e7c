import { compileFunction } from "node:vm";
import { isFluentBuilder } from "flowsmith";
import type { Draft } from "../print/print-module.js";
import { unmark, type Site } from "../print/sites.js";

/** A name that no printed variable has. */
const PROBE = "$probe";

function run({ imports }: Draft, code: string, probe?: unknown): unknown {
  const names = [...imports.map(({ local }) => local), PROBE];
  return compileFunction(`"use strict"; ${code}`, names)(
    ...imports.map(({ value }) => value),
    probe,
  );
}

const bodyOf = (draft: Draft, check: boolean): string =>
  `const check = ${check}; ${draft.statements.join("\n")} return ${draft.exported};`;

/** The JSON that a draft gives. Throws what building it throws. */
export function runDraft(draft: Draft, { check }: { check: boolean }): unknown {
  return JSON.parse(JSON.stringify(run(draft, unmark(bodyOf(draft, check), draft.sites).text)));
}

/** The assets of a draft that cannot be built although all those inside them can, and why. */
export function unbuildableAssets(draft: Draft): Map<Site, string> {
  const failures = new Map<Site, string>();
  const probe = (index: number, builder: unknown): unknown => {
    const site = draft.sites[index];
    try {
      if (site && isFluentBuilder(builder)) builder.build({ parentId: site.id });
    } catch (error) {
      if (site && !failures.has(site)) failures.set(site, reasonOf(error));
    }
    return builder;
  };
  const probed = unmark(bodyOf(draft, false), draft.sites, (site) =>
    site.kind === "asset" ? [`${PROBE}(${site.index}, `, ")"] : ["", ""],
  );
  try {
    run(draft, probed.text, probe);
  } catch {
    // It is known to fail. The probes have seen where.
  }
  for (const site of [...failures.keys()]) {
    for (let outer = site.parent; outer; outer = outer.parent) failures.delete(outer);
  }
  return failures;
}

export function reasonOf(error: unknown): string {
  const { problems, message }: { problems?: { message: string }[]; message?: string } =
    Object(error);
  return problems?.[0]?.message ?? String(message);
}
