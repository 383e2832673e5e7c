/** What Player replaces with the index of the template at this depth. The outermost is 0. */
export function indexToken(depth: number): string {
  return `_index${depth || ""}_`;
}

/** Replaces the tokens for which `index` has an answer, as Player's templates do. */
export function replaceTokens(
  text: string,
  index: (depth: number, token: string) => string | number | undefined,
): string {
  if (!text.includes("_index")) return text;
  return text.replace(/_index([1-9]\d*)?_/g, (token, depth = 0) =>
    String(index(Number(depth), token) ?? token),
  );
}
