/** What Player replaces with the index of a template that is inside `depth` others. */
export function indexToken(depth: number): string {
  return `_index${depth || ""}_`;
}

/** The depth of a template inside all those whose tokens `path` holds. */
export function nextIndexDepth(path: string): number {
  return Math.max(0, ...Array.from(path.matchAll(/_index(\d*)_/g), ([, n]) => Number(n) + 1));
}
