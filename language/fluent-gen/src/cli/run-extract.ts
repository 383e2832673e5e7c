import { printJson } from "#toolkit";
import { extractTypescriptInterfaceInfo } from "../type-info/extract-typescript-interface-info.js";
import type { ReadFlags } from "./flags.js";
import { loadSettings } from "./load-settings.js";

export async function runExtract(source: string, type: string, flags: ReadFlags): Promise<void> {
  const { options } = await loadSettings(flags);
  printJson(extractTypescriptInterfaceInfo({ ...options, filePath: source, interfaceName: type }));
}
