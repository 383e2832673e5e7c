import type { Command } from "commander";
import type { ImportFlags } from "./run-import.js";

/** Declares `flowsmith import`. Its code loads only when it runs. */
export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("turn a JSON flow into TypeScript that compiles back to it")
    .argument("<flow>", "a .json flow")
    .requiredOption("-o, --output <file>", "the .ts file to write")
    .option(
      "--builders <specifier>",
      "your generated builders (default: flowsmith/reference-assets)",
    )
    .option("-f, --force", "overwrite the output if it exists")
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      `
Examples:
  flowsmith import signup.json --output flows/signup.ts
  flowsmith import signup.json --output flows/signup.ts --builders ./builders`,
    )
    .action(async (file: string, flags: ImportFlags) => {
      const { runImport } = await import("./run-import.js");
      await runImport(file, flags);
    });
}
