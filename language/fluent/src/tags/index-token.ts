/** What Player replaces with the index of a template that is inside `depth` others. */
export function indexToken(depth: number): string {
  return `_index${depth || ""}_`;
}

/** A token that runs on into a letter or a digit is part of a name, such as `search_index_page`. */
export const INDEX_TOKENS = /_index(\d*)_(?![^\W_])/g;

/** The depth of a template inside all those whose tokens `path` holds. */
export function nextIndexDepth(path: string): number {
  return Math.max(0, ...Array.from(path.matchAll(INDEX_TOKENS), ([, n]) => Number(n) + 1));
}
