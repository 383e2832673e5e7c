import { readFlow } from "./read-flow.js";

/**
 * Reads a `.json` flow, or runs a module whose default export is one, and gives plain JSON. It is
 * not checked. Throws a `FlowsmithError` when the file cannot be read or is no flow.
 */
export async function loadFlow(file: string): Promise<Record<string, unknown>> {
  return (await readFlow(file)).flow;
}
