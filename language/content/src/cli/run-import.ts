import { formatProblem, printJson, progress } from "#toolkit";
import { importFlow, type ImportOptions } from "../import/import-flow.js";

export interface ImportFlags extends ImportOptions {
  readonly json?: boolean;
}

const MAX_LISTED = 10;

export async function runImport(file: string, flags: ImportFlags): Promise<void> {
  progress(`Importing ${file}`);
  const result = await importFlow(file, flags);
  progress();
  if (flags.json) return printJson(result);

  const { output, unknownTypes, fallbacks, hasErrors, warnings } = result;
  for (const warning of warnings) console.error(`${formatProblem(warning)}\n`);
  const notes = [
    unknownTypes.length > 0 &&
      `No builder for ${unknownTypes.join(", ")}: written with asset(). Pass yours with --builders.`,
    ...fallbacks
      .slice(0, MAX_LISTED)
      .map(({ path, reason }) => `Untyped at ${path.join(" › ") || "the top"}: ${reason}`),
    fallbacks.length > MAX_LISTED &&
      `${fallbacks.length - MAX_LISTED} more are untyped; --json lists all.`,
    hasErrors && `The flow has errors, which were kept. See them with: flowsmith check ${output}`,
  ];
  console.log([`Wrote ${output}.`, ...notes.filter(Boolean)].join("\n  "));
}
