import { ts } from "ts-morph";
import type { BuilderPlan } from "../plan/builder-plan.js";
import { block, docComment, indent } from "../print/print-builder.js";
import { parseCode } from "./parse-code.js";
import type { CustomMethod } from "./plugin.js";

const OPEN = "class Builder {\n";

/** Members of a class as a module that can be parsed. */
export const asClass = (members: string): string => `${OPEN}${members}\n}`;

function methodIn(code: string): ts.MethodDeclaration | undefined {
  return parseCode(asClass(code))
    .statements.find(ts.isClassDeclaration)
    ?.members.find(ts.isMethodDeclaration);
}

/**
 * A plugin cannot know what each type is called, so `T` stands for it. A builder's own parameter
 * `T` keeps that name in the methods that do not build.
 */
function withBuiltType(code: string, { typeText, resolvedType }: BuilderPlan): string {
  const isParameter = resolvedType.genericParams.some(({ name }) => name === "T");
  if (!/\bT\b/.test(code) || (isParameter && !code.includes(".build("))) return code;
  const starts: number[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node) && node.typeParameters?.some(({ name }) => name.text === "T"))
      return;
    if (ts.isTypeReferenceNode(node) && node.getText() === "T")
      starts.push(node.getStart() - OPEN.length);
    ts.forEachChild(node, visit);
  };
  visit(parseCode(asClass(code)));
  return starts.reduceRight((text, at) => text.slice(0, at) + typeText + text.slice(at + 1), code);
}

/**
 * Puts a method in the place of an inherited one. The compiler wants an override to take what the
 * original takes, and a last overload that takes nothing satisfies it without misleading a caller.
 */
export function asOverride(code: string): string {
  const method = methodIn(code);
  if (!method) return code;
  const parameters = method.parameters.map(
    ({ dotDotDotToken, name, questionToken, initializer, type }) => {
      const typed = `${questionToken || initializer ? "?" : ""}: ${type?.getText() ?? "unknown"}`;
      return `${dotDotDotToken ? "..." : ""}${name.getText()}${typed}`;
    },
  );
  const name = `  override ${method.name.getText()}`;
  const generic = method.typeParameters?.map((each) => each.getText()).join(", ");
  return [
    `${name}${generic ? `<${generic}>` : ""}(${parameters.join(", ")}): ${method.type?.getText() ?? "this"};`,
    `${name}(...none: never): never;`,
    code.replace(/^\s*/, "  override "),
  ].join("\n");
}

/** A doc comment from text, or from a whole comment, whose line breaks may be written as `\n`. */
export function docCode(jsDoc = ""): string {
  const text = jsDoc
    .replaceAll("\\n", "\n")
    .replace(/^\s*\/\*\*|\*\/\s*$/g, "")
    .replace(/^[ \t]*\*(?!\/) ?/gm, "");
  return indent(docComment(text.trim()));
}

export function methodCode(
  { name, signature, implementation }: CustomMethod,
  plan: BuilderPlan,
): string {
  const head = /^\s*[(<]/.test(signature) ? name + signature : signature;
  return withBuiltType(block(head, [implementation.trim()]), plan);
}

/** Only the plugin knows what it stored, so what it reads back without a type is not checked. */
export function withUncheckedAuxiliary(code: string): string {
  return code.replace(/\bthis\.getAuxiliary(Array)?(?=\()/g, "$&<any>");
}
