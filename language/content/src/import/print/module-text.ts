import { printLiteral } from "./print-literal.js";
import type { Draft } from "./print-module.js";
import { unmark, type Span } from "./sites.js";

const UNCHECKED = `// This flow has errors, which \`flowsmith check\` lists. Once they are fixed, make this true.
export const check = false;`;

/** A draft as the text of a module, not yet formatted, and where each site is in it. */
export function moduleText(
  draft: Draft,
  { builders, hasErrors }: { builders: string; hasErrors: boolean },
): { text: string; spans: Span[] } {
  const importLine = (from: string, ofBuilders: boolean): string => {
    const names = draft.imports
      .filter(({ isBuilder }) => isBuilder === ofBuilders)
      .map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
    return names.length
      ? `import { ${names.sort().join(", ")} } from ${printLiteral(from)};\n`
      : "";
  };
  const parts = [
    importLine("flowsmith", false) + importLine(builders, true),
    hasErrors ? UNCHECKED : "",
    ...draft.statements,
    `export default ${draft.exported};`,
  ];
  return unmark(parts.join("\n\n"), draft.sites);
}
