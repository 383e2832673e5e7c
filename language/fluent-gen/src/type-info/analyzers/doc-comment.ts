import { ts } from "ts-morph";

/** The last doc comment before a declaration, as written, without its marks. */
export function docComment(declaration: ts.Node): string | undefined {
  const { text } = declaration.getSourceFile();
  const comments = [
    // In `{ /** a */ a: 1 }` the comment is on the line of the token before it.
    ...(ts.getTrailingCommentRanges(text, declaration.pos) ?? []).filter(
      (range) => !range.hasTrailingNewLine,
    ),
    ...(ts.getLeadingCommentRanges(text, declaration.pos) ?? []),
  ];
  const range = comments.findLast(({ pos }) => text.startsWith("/**", pos));
  const lines = range && text.slice(range.pos + 3, range.end - 2).split(/\r?\n/);
  const cleaned = lines?.map((line, index) =>
    line.replace(index ? /^\s*\*? ?/ : /^\s*/, "").trimEnd(),
  );
  return cleaned?.join("\n").trim() || undefined;
}
