import type { Command } from "commander";
import type { CheckFlags } from "./run-check.js";

/** Declares `flowsmith check`. Its code loads only when it runs. */
export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("find what Player would fail on or misread")
    .argument("<files...>", ".json flows and .ts modules: files, folders or globs")
    .option("--assets <source>", "check assets against the types of this file or package")
    .option("--json", "print the findings as JSON")
    .addHelpText(
      "after",
      `
Exits with 1 when there is an error. Warnings alone exit with 0.

Examples:
  flowsmith check "content/**/*.json"
  flowsmith check flows --assets src/assets.ts
  flowsmith check signup.json --assets @player-ui/reference-assets-plugin --json`,
    )
    .action(async (patterns: string[], flags: CheckFlags) => {
      const { runCheck } = await import("./run-check.js");
      await runCheck(patterns, flags);
    });
}
