import { asClass } from "./method-code.js";
import { syntaxFault } from "./parse-code.js";
import type { BuildMethodContext } from "./plugin.js";

type Marker = string | RegExp;
type Code = string | ((context: BuildMethodContext) => string);
type Edit = (method: string, context: BuildMethodContext) => string;

const textOf = (code: Code, context: BuildMethodContext): string =>
  typeof code === "string" ? code : code(context);
const parses = (members: string): boolean => !syntaxFault(asClass(members));

function find(method: string, marker: Marker): [start: number, end: number] {
  const start = typeof marker === "string" ? method.indexOf(marker) : method.search(marker);
  const found = typeof marker === "string" ? marker : method.match(marker)?.[0];
  if (start >= 0) return [start, start + (found?.length ?? 0)];
  const shown = typeof marker === "string" ? JSON.stringify(marker) : marker;
  throw new Error(
    `the anchor ${shown} is not in build(), which has "return this.buildWithDefaults"`,
  );
}

/** Inserts at a place, or, when that is inside a statement, at the edge of its line. */
function insert(method: string, code: string, place: number, edge: number): string {
  const at = (offset: number): string =>
    `${method.slice(0, offset)}\n${code}\n${method.slice(offset)}`;
  const isStatements = parses(`build() {\n${code}\n}`);
  return isStatements && parses(at(edge))
    ? at(edge)
    : method.slice(0, place) + code + method.slice(place);
}

/** Edits to the text of `build`, made in the order written. A missing anchor is an error. */
export class BuildMethodTransformBuilder {
  private readonly edits: Edit[] = [];
  private applies = (_context: BuildMethodContext): unknown => true;

  /** The edits after this are made only to the builders for which it holds. */
  when(applies: (context: BuildMethodContext) => unknown): this {
    this.applies = applies;
    return this;
  }

  insertBefore(marker: Marker, code: Code): this {
    return this.add((method, context) => {
      const [start] = find(method, marker);
      return insert(method, textOf(code, context), start, method.lastIndexOf("\n", start) + 1);
    });
  }

  insertAfter(marker: Marker, code: Code): this {
    return this.add((method, context) => {
      const [, end] = find(method, marker);
      return insert(method, textOf(code, context), end, `${method}\n`.indexOf("\n", end));
    });
  }

  /** With a regular expression, `$1` in the replacement is its first group. */
  replace(marker: Marker, replacement: Code): this {
    return this.add((method, context) => {
      const [start, end] = find(method, marker);
      const code = textOf(replacement, context);
      if (typeof marker !== "string") return method.replace(marker, code);
      return method.slice(0, start) + code + method.slice(end);
    });
  }

  /**
   * Puts code around the body. Halves, such as `try {` and `} finally { … }`, enclose it. When both
   * are whole statements, `after` runs once the object is built, and has it as `result`.
   */
  wrap(before: string, after: string): this {
    return this.add((method) => {
      const start = method.indexOf("{\n") + 1;
      const end = method.lastIndexOf("}");
      const body = method.slice(start, end);
      const wrapped = [before, after].every((code) => parses(`build() {\n${code}\n}`))
        ? [before, `const result = (() => {${body}})();`, after, "return result;"]
        : [before, body, after];
      return [method.slice(0, start), ...wrapped, method.slice(end)].join("\n");
    });
  }

  build(): (context: BuildMethodContext) => string {
    return (context) =>
      this.edits.reduce((code, edit) => edit(code, context), context.buildMethodCode);
  }

  private add(edit: Edit): this {
    const { applies } = this;
    this.edits.push((method, context) => (applies(context) ? edit(method, context) : method));
    return this;
  }
}
