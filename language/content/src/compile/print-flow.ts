/**
 * Output is plain JSON, which has no comment to mark it as generated. Its mark is its layout: two
 * spaces, and an empty last line that neither people nor formatters leave.
 */
export function printFlow(flow: unknown): string {
  return `${JSON.stringify(flow, null, 2)}\n\n`;
}

/** Whether nothing is lost when `next` replaces `text`: it was printed here, or says the same. */
export function isReplaceable(text: string, next: string): boolean {
  try {
    const reprinted = printFlow(JSON.parse(text));
    return reprinted === text || reprinted === next;
  } catch {
    return text.trim() === "";
  }
}
