import type { BuilderNames, Target } from "../generation.js";
import type { TypeOrigin } from "../type-info/type-info.js";
import type { BuilderPlan } from "./builder-plan.js";
import type { FileScope } from "./file-scope.js";
import { narrowedCode } from "./narrow-union.js";
import { plainTarget } from "./plain-target.js";
import { playerTarget } from "./player/player-target.js";
import type { Subject } from "./select-subjects.js";
import { typeParametersCode } from "./type-code.js";

export interface PlanOptions {
  readonly target: Target;
  readonly useDefaults: boolean;
  readonly addComments: boolean;
  readonly contextType: TypeOrigin | undefined;
}

/** Decides everything that one builder has. */
export function planBuilder(
  { subject, className, factory }: { readonly subject: Subject } & BuilderNames,
  { target, useDefaults, addComments, contextType }: PlanOptions,
  scope: FileScope,
): BuilderPlan {
  const { resolvedType, typeInfo, origin, narrowing } = subject;
  const { genericParams } = resolvedType;
  const generic = scope.type(origin, resolvedType.name.split(".")[0]);
  const typeArguments = genericParams.length
    ? `<${genericParams.map(({ name }) => name).join(", ")}>`
    : "";
  const typeParameters = typeParametersCode(generic, genericParams, scope, target === "player");
  const member = narrowing && scope.declare(className.replace(/Builder$/, ""));
  const alias =
    narrowing &&
    `type ${member}${typeParameters} = ${narrowedCode(generic + typeArguments, narrowing, scope)};`;
  const typeText = (member ?? generic) + typeArguments;

  const planner = target === "player" ? playerTarget : plainTarget(useDefaults);
  const planned = planner({
    typeInfo,
    typeText,
    className,
    scope,
    contextType: contextType && scope.type(contextType),
  });
  return {
    ...planned,
    resolvedType,
    typeInfo,
    className,
    factory,
    typeText,
    typeParameters,
    typeArguments,
    preamble: [...(alias ? [alias] : []), ...planned.preamble],
    setters: planned.setters.map((setter) => ({
      ...setter,
      jsDoc: addComments ? (setter.jsDoc ?? setter.property?.jsDoc) : undefined,
    })),
    members: [],
    jsDoc: addComments ? resolvedType.jsDoc : undefined,
  };
}
