import { AssetBuilder, BuilderCore, ObjectBuilder } from "flowsmith";
import type { BuilderPlan } from "../plan/builder-plan.js";
import type { FileScope } from "../plan/file-scope.js";
import { printBuildMethod, printSetter } from "../print/print-builder.js";
import { callHook, pluginFault, runHook } from "./call-hook.js";
import { enhanceBuilderContext } from "./contexts.js";
import { asClass, asOverride, docCode, methodCode, withUncheckedAuxiliary } from "./method-code.js";
import { checkSyntax } from "./parse-code.js";
import type { GenerateContext, Plugin } from "./plugin.js";
import { shapeSetters } from "./shape-setters.js";

function baseOf({ typeInfo }: BuilderPlan, { options }: GenerateContext): object {
  if (options.target !== "player") return BuilderCore.prototype;
  return (typeInfo.role === "asset" ? AssetBuilder : ObjectBuilder).prototype;
}

/** Runs the hooks that act on one builder's class. */
export function shapePlan(
  planned: BuilderPlan,
  plugins: readonly Plugin[],
  generating: GenerateContext,
  scope: FileScope,
): BuilderPlan {
  const { typeInfo, resolvedType } = planned;
  const subject = resolvedType.name;
  const context = enhanceBuilderContext({
    typeName: subject,
    typeInfo,
    builderName: planned.className,
    properties: typeInfo.properties,
    genericParams: planned.typeParameters,
    genericConstraints: planned.typeArguments,
  });
  const { target = "plain" } = generating.options;
  const { plan, overrides } = shapeSetters(planned, { plugins, context, scope, target });

  const members = new Map(
    overrides.map((each) => [each.name, asOverride(printSetter(each, true))]),
  );
  const owners = new Map([
    ["build", "the builder itself"],
    ["constructor", "the builder itself"],
  ]);
  for (const plugin of plugins.filter(({ addCustomMethods }) => addCustomMethods)) {
    const call = { plugin, hook: "addCustomMethods", subject } as const;
    for (const method of callHook(call, [context])) {
      const { name } = method;
      if (owners.has(name)) {
        throw pluginFault(
          call,
          `${owners.get(name)} has a method ${name} already`,
          "Rename the method.",
        );
      }
      owners.set(name, `plugin "${plugin.name}"`);
      const code = withUncheckedAuxiliary(methodCode(method, plan));
      checkSyntax(asClass(code), call);
      const isInherited = name in baseOf(plan, generating) && !(name in Object.prototype);
      members.set(name, docCode(method.jsDoc) + (isInherited ? asOverride(code) : code));
    }
  }

  const buildMethod = runHook(
    plugins,
    "transformBuildMethod",
    subject,
    [{ ...context, ...generating, buildMethodCode: printBuildMethod(plan) }],
    (code, call) => checkSyntax(asClass(code), call),
  );
  return {
    ...plan,
    setters: plan.setters.filter(({ name }) => !members.has(name)),
    members: [...plan.members, ...members.values()],
    buildMethod: buildMethod && withUncheckedAuxiliary(buildMethod),
  };
}
