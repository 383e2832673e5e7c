import { b, bindingTree, e, type Tagged } from "flowsmith";
import type { Parameter, Position } from "./position.js";
import { printLiteral, printTemplateLiteral } from "./print-literal.js";

/** One way to write a string. `print` has effects, so it is called only on the one that is chosen. */
interface Spelling {
  readonly value: Tagged;
  print(): string;
}

const INDEX_TOKEN = /_index\d*_/;
const REFERENCE = /\{\{[^{}]*\}\}|_index\d*_/g;

/** A string as a binding, an expression or a template literal if that gives exactly it. */
export function printText(text: string, at: Position): string {
  const isPath = at.roles.includes("binding");
  const isSource = at.roles.includes("expression");
  const path = isPath ? text : /^\{\{(.+)\}\}$/.exec(text)?.[1];
  const source = isSource ? text : /^@\[(.+)\]@$/.exec(text)?.[1];
  const spelling = (path && asBinding(path, at)) || (!isPath && source && asExpression(source, at));
  return spelling ? spelling.print() : printString(text, at);
}

/** A string that stays one, with the parameters of the `each` calls around it put in. */
export function printString(text: string, at: Position): string {
  const { texts, values } = split(text, (found) => reference(found, at), REFERENCE);
  if (values.length === 0) return printLiteral(text);
  return printTemplateLiteral(
    texts,
    values.map((value) => value.print()),
  );
}

function asBinding(path: string, at: Position): Spelling | undefined {
  const item = at.loops.find(({ item }) => `${path}.`.startsWith(`${item.text}.`))?.item;
  const head = item && parameter(item, bindingTree(item.text));
  if (head && path === item.text) return head;
  const rest = split(path.slice(item?.text.length), (token) => indexOf(token, at), /_index\d*_/g);
  const texts = head ? ["", ...rest.texts] : rest.texts;
  return tagged("b", path, texts, head ? [head, ...rest.values] : rest.values, at);
}

function asExpression(source: string, at: Position): Spelling | undefined {
  const { texts, values } = split(source, (found) => reference(found, at), REFERENCE);
  return tagged("e", source, texts, values, at);
}

/** A binding or an index token that depends on an `each` around it. */
function reference(found: string, at: Position): Spelling | undefined {
  if (at.loops.length === 0 || !INDEX_TOKEN.test(found)) return undefined;
  return found.startsWith("{{") ? asBinding(found.slice(2, -2), at) : indexOf(found, at);
}

function indexOf(token: string, at: Position): Spelling | undefined {
  const index = at.loops.find(({ index }) => index.text === token)?.index;
  return index && parameter(index, e.raw(token));
}

function parameter(given: Parameter, value: Tagged): Spelling {
  return {
    value,
    print() {
      given.isUsed = true;
      return given.name;
    },
  };
}

/** A tagged template, if the real tag makes `expected` of it. */
function tagged(
  name: "b" | "e",
  expected: string,
  texts: string[],
  values: readonly Spelling[],
  { printer }: Position,
): Spelling | undefined {
  try {
    const strings = Object.assign([...texts], { raw: texts });
    const value = { b, e }[name](strings, ...values.map(({ value }) => value));
    if (value.toValue() !== expected) return undefined;
    const print = (): string =>
      printer.use(name) +
      printTemplateLiteral(
        texts,
        values.map((one) => one.print()),
      );
    return { value, print };
  } catch {
    return undefined;
  }
}

/** Cuts out of `text` each match that `spell` has a spelling for. */
function split(
  text: string,
  spell: (found: string) => Spelling | undefined,
  pattern: RegExp,
): { texts: string[]; values: Spelling[] } {
  const texts: string[] = [];
  const values: Spelling[] = [];
  let from = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    const value = spell(found);
    if (!value) continue;
    texts.push(text.slice(from, index));
    values.push(value);
    from = index + found.length;
  }
  return { texts: [...texts, text.slice(from)], values };
}
