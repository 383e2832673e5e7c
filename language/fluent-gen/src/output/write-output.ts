import { displayPath, writeFiles } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import type { Change, OutputPlan } from "./plan-output.js";

/** Refuses changes that would replace a file which we did not generate. */
export function checkOwnership(changes: readonly Change[]): void {
  const [first, ...more] = changes.filter(({ action }) => action === "overwrite");
  if (!first) return;
  const others = more.length > 0 ? `, nor ${more.length} more in the way` : "";
  throw new FlowsmithError({
    code: "not-generated",
    place: displayPath(first.file),
    message: `fluent-gen did not generate this file${others}`,
    fix: "Choose another output, move the file, or pass --force to overwrite it.",
  });
}

/** Makes every change of a plan, or none. */
export function writeOutput({ files, changes }: OutputPlan, force = false): void {
  if (!force) checkOwnership(changes);
  const touched = new Set(changes.map(({ file }) => file));
  writeFiles(
    new Map([...files].filter(([file]) => touched.has(file))),
    changes.filter(({ action }) => action === "remove").map(({ file }) => file),
  );
}
