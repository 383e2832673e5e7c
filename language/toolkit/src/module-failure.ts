import { SourceMap } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FlowsmithError } from "flowsmith";
import type { Bundle } from "./bundle-modules.js";
import { displayPath } from "./display-path.js";
import { problemsOf } from "./problems-of.js";

/** The innermost line of the user's own code that a stack trace passes through. */
function placeOf(error: unknown, { name, sourceMap, folder }: Bundle): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const [, line, column] = new RegExp(`${name}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return undefined;
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(
    Number(line) - 1,
    Number(column) - 1,
  );
  if (!("originalSource" in entry)) return undefined;
  const file = fileURLToPath(new URL(entry.originalSource, pathToFileURL(folder + path.sep)));
  return `${displayPath(file)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** Words what a user's module threw. Problems keep their own place, after the line that met them. */
export function moduleFailure(error: unknown, specifier: string, bundle: Bundle): FlowsmithError {
  const place =
    placeOf(error, bundle) ?? (path.isAbsolute(specifier) ? displayPath(specifier) : specifier);
  const problems = problemsOf(error)?.map((problem) => ({
    ...problem,
    place: problem.place ? `${place} › ${problem.place}` : place,
  }));
  return new FlowsmithError(
    problems ?? {
      code: "module-failed",
      place,
      message: String(error).replace(/'file:[^']*'/, (url) =>
        JSON.stringify(displayPath(fileURLToPath(url.slice(1, -1)))),
      ),
      fix: "Correct the module: it threw this while it was loading.",
    },
  );
}
