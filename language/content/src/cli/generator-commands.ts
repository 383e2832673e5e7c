import path from "node:path";
import { pathToFileURL } from "node:url";
import { ownPackage } from "#toolkit";
import type { Command } from "commander";

const COMMANDS = {
  generate: "write builders for the types of a file or a package",
  batch: "write builders for the targets of the config",
  scan: "list the types in files",
  extract: "print a type's properties as JSON",
  init: "write a config for the generator",
  "setup-common": "write a copy of the builder core",
};

/** Runs the `fluent-gen` program, which reads the same arguments. */
async function handOver(): Promise<void> {
  const { folder, bin } = ownPackage();
  await import(pathToFileURL(path.join(folder, bin["fluent-gen"])).href);
}

/** `npx flowsmith` runs this program and not the generator's, so it takes those commands too. */
export function addGeneratorCommands(program: Command): void {
  for (const [name, description] of Object.entries(COMMANDS)) {
    program
      .command(name)
      .aliases(name === "generate" ? ["gen"] : [])
      .description(description)
      .helpGroup("Commands of fluent-gen:")
      .helpOption(false)
      .addHelpText("after", `\nFor its options and examples: flowsmith ${name} --help`)
      .allowUnknownOption()
      .allowExcessArguments()
      .action(handOver);
  }
}
