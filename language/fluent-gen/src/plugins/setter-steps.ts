import { callHook, type HookCall } from "./call-hook.js";
import { checkSyntax, namesUsedIn } from "./parse-code.js";
import type { Plugin, PropertyMethodContext, ValueContext } from "./plugin.js";

/** One thing that a setter does to `value`: an expression that replaces it, or statements. */
export interface Step {
  readonly kind: "replace" | "check";
  readonly code: string;
}

export interface SetterChange {
  /** Absent when no plugin set it. */
  readonly parameterType: string | undefined;
  readonly steps: Step[];
}

/** Drops what is needless around an expression, and keeps a last comment from hiding what follows. */
function expression(code: string): string {
  return code
    .trim()
    .replace(/;$/, "")
    .replace(/\/\/.*$/, "$&\n");
}

function checked(steps: readonly Step[], call: HookCall): readonly Step[] {
  for (const { kind, code } of steps) {
    checkSyntax(kind === "replace" ? `(${code});` : `function setter() {\n${code}\n}`, call);
  }
  return steps;
}

/** Asks each plugin in turn. Their steps run in that order, and the last parameter type stands. */
export function setterChange(
  plugins: readonly Plugin[],
  context: PropertyMethodContext,
  valueContext?: ValueContext,
): SetterChange {
  const subject = [context.typeName, ...context.getPropertyPath()].join(".");
  const steps: Step[] = [];
  let parameterType: string | undefined;
  for (const plugin of plugins) {
    if (plugin.transformPropertyMethod) {
      const call = { plugin, hook: "transformPropertyMethod", subject } as const;
      const originalTypeString = parameterType ?? context.originalTypeString;
      const change = callHook(call, [{ ...context, originalTypeString }]) ?? {};
      if (change.parameterType)
        checkSyntax(`function setter(value: ${change.parameterType}) {}`, call);
      parameterType = change.parameterType || parameterType;
      const own: Step[] = [
        { kind: "replace", code: expression(change.extractValue ?? "") },
        { kind: "check", code: change.validate?.trim() ?? "" },
      ];
      const ordered = change.validateFirst ? own.reverse() : own;
      steps.push(
        ...checked(
          ordered.filter(({ code }) => code && code !== "value"),
          call,
        ),
      );
    }
    if (plugin.transformValue && valueContext) {
      const call = { plugin, hook: "transformValue", subject } as const;
      const change = callHook(call, [valueContext]);
      if (!change) continue;
      const changed = expression(change.transform);
      const code = change.condition
        ? `(${expression(change.condition)}) ? ${changed} : value`
        : changed;
      steps.push(...checked([{ kind: "replace", code }], call));
    }
  }
  return { parameterType, steps };
}

export function usesName({ kind, code }: Step, name: string): boolean {
  return code.includes(name) && namesUsedIn(kind === "replace" ? `(${code})` : code).has(name);
}

/**
 * Steps as statements, and the name that holds the result. Each step has to find the value so far
 * as `value`, with the type that it has by then, so it gets a scope of its own.
 */
export function stepsCode(steps: readonly Step[]): { statements: string[]; value: string } {
  let value = "value";
  const statements = steps.map((step, at) => {
    const isRenamed = value !== "value" && usesName(step, "value");
    if (step.kind === "check") {
      if (isRenamed) return `{\nconst value = ${value};\n${step.code}\n}`;
      return steps.length > 1 && /\b(const|let)\b/.test(step.code)
        ? `{\n${step.code}\n}`
        : step.code;
    }
    const code = isRenamed ? `((value) => (${step.code}))(${value})` : step.code;
    // A step that ignores the value so far must not leave it an unused variable.
    const ignored = value !== "value" && !isRenamed ? `void ${value};\n` : "";
    value = `value${at + 1}`;
    return `${ignored}const ${value} = ${code};`;
  });
  return { statements, value };
}
