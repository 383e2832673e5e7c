import { readText } from "#toolkit";

/**
 * Output is plain JSON, which has no comment to mark it as generated. Its mark is its layout: two
 * spaces, and an empty last line that neither people nor formatters leave.
 */
export function printFlow(flow: unknown): string {
  return `${JSON.stringify(flow, null, 2)}\n\n`;
}

/** Whether nothing is lost when a file is replaced: it was printed here, or says the same as `next`. */
export function isReplaceable(file: string, next?: string): boolean {
  try {
    const text = readText(file);
    if (text === next || text === "") return true;
    const reprinted = printFlow(JSON.parse(text));
    return reprinted === text || reprinted === next;
  } catch {
    return false;
  }
}
