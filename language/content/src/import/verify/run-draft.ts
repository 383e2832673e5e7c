import { compileFunction } from "node:vm";
import { problemsOf } from "#toolkit";
import { isFluentBuilder } from "flowsmith";
import type { Draft } from "../print/print-module.js";
import { ancestorsOf, unmark, type Site } from "../print/sites.js";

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

/** The sites of a draft that cannot be built although all the assets inside them can, and why. */
export function unbuildableSites(draft: Draft): Map<Site, string> {
  const errors = new Map<Site, unknown>();
  const probe = (index: number, builder: unknown): unknown => {
    const site = draft.sites[index];
    try {
      if (site && isFluentBuilder(builder)) builder.build({ parentId: site.id });
    } catch (error) {
      if (site) errors.set(site, error);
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
  for (const outer of [...errors.keys()].flatMap(ancestorsOf)) errors.delete(outer);

  const templates = draft.sites.filter(
    ({ kind, form }) => kind === "templates" && form !== "literal",
  );
  return new Map(
    [...errors].flatMap(([asset, error]) => {
      const isOwn = (site: Site): boolean =>
        ancestorsOf(site).find(({ kind }) => kind === "asset") === asset;
      const own = problemsOf(error)?.[0]?.code.endsWith("-template") ? templates.filter(isOwn) : [];
      return (own.length > 0 ? own : [asset]).map((site) => [site, reasonOf(error)] as const);
    }),
  );
}

export function reasonOf(error: unknown): string {
  return (
    problemsOf(error)?.[0]?.message ?? (error instanceof Error ? error.message : String(error))
  );
}
