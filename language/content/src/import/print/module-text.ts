import { DEFAULT_BUILDERS } from "../builders/load-builders.js";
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
  const specifiers = { dsl: "flowsmith", reference: DEFAULT_BUILDERS, given: builders };
  const imports = Object.entries(specifiers).map(([source, specifier]) => {
    const names = draft.imports
      .filter(({ from }) => from === source)
      .map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
    return names.length
      ? `import { ${names.sort().join(", ")} } from ${printLiteral(specifier)};\n`
      : "";
  });
  const parts = [
    imports.join(""),
    hasErrors ? UNCHECKED : "",
    ...draft.statements,
    `export default ${draft.exported};`,
  ];
  return unmark(parts.join("\n\n"), draft.sites);
}
