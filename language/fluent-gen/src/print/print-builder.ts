import type { BuilderPlan, SetterPlan } from "../plan/builder-plan.js";
import { isIdentifier, quote } from "../plan/identifiers.js";

/** Indents code that has no line break inside a literal. */
export const indent = (code: string): string => code.replace(/^(?=.)/gm, "  ");

export function docComment(text: string | undefined): string {
  if (!text) return "";
  // A comment cannot be left early, and holds no directive for the compiler.
  const lines = text
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|jsx)/g, "@\\")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Code from a plugin may hold a template literal, whose lines must stay as they are. */
export function block(head: string, statements: readonly string[]): string {
  const body = statements.map((code) =>
    code.includes("`") && code.includes("\n") ? `    ${code}` : indent(indent(code)),
  );
  return `  ${head} {\n${body.join("\n")}\n  }`;
}

export function storeCode(
  { path: [key, inner], property, merges, value }: SetterPlan,
  isDeferred: boolean,
): string[] {
  if (key === undefined) return [`return this.setAll(${value});`];
  if (inner !== undefined) return [`return this.setIn(${quote(key)}, ${quote(inner)}, ${value});`];
  if (merges) return [`return this.merge(${quote(key)}, ${value});`];
  // Assigning `__proto__` would change a prototype, and the compiler has its own idea of `toString`.
  if (isDeferred || !property || key in Object.prototype)
    return [`return this.set(${quote(key)}, ${value});`];
  return [
    `this.values${isIdentifier(key) ? `.${key}` : `[${quote(key)}]`} = ${value};`,
    "return this;",
  ];
}

export function printSetter(setter: SetterPlan, isDeferred: boolean): string {
  const head = `${setter.name}(value: ${setter.parameterType}): this`;
  return (
    indent(docComment(setter.jsDoc)) +
    block(head, [...setter.statements, ...storeCode(setter, isDeferred)])
  );
}

export function printBuildMethod({ contextType, typeText, buildBody }: BuilderPlan): string {
  return block(`build(context?: ${contextType}): ${typeText}`, [buildBody]);
}

/** A builder's class and its factory. */
export function printBuilder(plan: BuilderPlan): string {
  const { className, typeParameters, typeArguments, table } = plan;
  const members = [
    `  static readonly ${table.name}${table.type ? `: ${table.type}` : ""} = ${table.code};`,
    ...plan.setters.map((setter) => printSetter(setter, plan.isDeferred)),
    ...plan.members,
    plan.buildMethod ?? printBuildMethod(plan),
  ];
  const builder = className + typeArguments;
  return [
    ...plan.preamble,
    `export class ${className}${typeParameters} extends ${plan.base} {\n${members.join("\n\n")}\n}`,
    `${docComment(plan.jsDoc)}export function ${plan.factory}${typeParameters}(initial?: ${plan.initialType}) {\n  return new ${builder}(initial);\n}`,
  ].join("\n\n");
}
