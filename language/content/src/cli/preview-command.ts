import { InvalidArgumentError, type Command } from "commander";
import type { PreviewFlags } from "./run-preview.js";

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

/** Declares `flowsmith preview`. Its code loads only when it runs. */
export function addPreviewCommand(program: Command): void {
  program
    .command("preview")
    .description("run a flow in Player, in a page that follows its source")
    .argument("<file>", "a .json flow or a .ts module")
    .option(
      "-p, --port <number>",
      "the port on 127.0.0.1 (default: 4680, or a free one)",
      parsePort,
    )
    .option("--assets <source>", "check assets against the types of this file or package")
    .option("--json", "print each build and the address as lines of JSON")
    .addHelpText(
      "after",
      `
Examples:
  flowsmith preview flows/sign-up.ts
  flowsmith preview signup.json --port 3000`,
    )
    .action(async (file: string, flags: PreviewFlags) => {
      const { runPreview } = await import("./run-preview.js");
      await runPreview(file, flags);
    });
}
