const encoder = new TextEncoder();
const words = new Int32Array(4096);
const bytes = new Uint8Array(words.buffer);

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

/**
 * A 64-bit ETag, the same on every copy of the server. It only tells one user's versions apart, so
 * it need not resist forgery, and Web Crypto's digest would cost more than building the flow.
 */
export function entityTag(text: string): string {
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (let rest = text; rest !== "";) {
    const { read, written } = encoder.encodeInto(rest, bytes);
    // The buffer is reused, and the last word may reach into an earlier text.
    bytes.fill(0, written, written + 3);
    for (let at = 0, end = (written + 3) >> 2; at < end; at++) {
      const word = words[at] ?? 0;
      low = Math.imul(rotate((low + Math.imul(word, 0x85ebca77)) | 0, 13), 0x9e3779b1);
      high = (Math.imul(rotate(high ^ word, 17), 0xc2b2ae3d) + low) | 0;
    }
    rest = rest.slice(read);
  }
  return `"${text.length.toString(36)}-${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}"`;
}

/** Whether an `If-None-Match` header names the tag. A proxy that compresses may have made it weak. */
export function matchesTag(header: string | undefined, tag: string): boolean {
  return header !== undefined && (header === "*" || header.includes(tag));
}
