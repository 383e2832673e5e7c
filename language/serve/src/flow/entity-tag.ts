const encoder = new TextEncoder();
const scratch = new Int32Array(4096);
const bytes = new Uint8Array(scratch.buffer);

function rotate(word: number, by: number): number {
  return (word << by) | (word >>> (32 - by));
}

/**
 * A 64-bit ETag, the same on every copy of the server. It only tells one user's versions apart, so
 * it need not resist forgery, and Web Crypto's digest would cost more than building the flow.
 */
export function entityTag(text: string): string {
  // A local, so that the loop does not check the buffer anew for each word.
  const words = scratch;
  // Odd and even words go to two hashes, which the processor works on at the same time.
  let evenLow = 0x243f6a88;
  let evenHigh = 0x13198a2e;
  let oddLow = 0x299f31d0;
  let oddHigh = 0x03707344;
  for (let rest = text; rest !== "";) {
    const { read, written } = encoder.encodeInto(rest, bytes);
    // The buffer is reused, and the last two words may reach into an earlier text.
    bytes.fill(0, written, written + 7);
    for (let at = 0, end = (written + 3) >> 2; at < end; at += 2) {
      const even = words[at] ?? 0;
      const odd = words[at + 1] ?? 0;
      evenLow = Math.imul(rotate((evenLow + Math.imul(even, 0x85ebca77)) | 0, 13), 0x9e3779b1);
      evenHigh = (Math.imul(rotate(evenHigh ^ even, 17), 0xc2b2ae3d) + evenLow) | 0;
      oddLow = Math.imul(rotate((oddLow + Math.imul(odd, 0x85ebca77)) | 0, 13), 0x9e3779b1);
      oddHigh = (Math.imul(rotate(oddHigh ^ odd, 17), 0xc2b2ae3d) + oddLow) | 0;
    }
    rest = rest.slice(read);
  }
  const low = (evenLow + oddHigh) >>> 0;
  const high = (evenHigh + oddLow) >>> 0;
  return `"${text.length.toString(36)}-${low.toString(36)}-${high.toString(36)}"`;
}

/** Whether an `If-None-Match` header names the tag. A proxy that compresses may have made it weak. */
export function matchesTag(header: string | undefined, tag: string): boolean {
  return header !== undefined && (header === "*" || header.includes(tag));
}
