import { ts } from "ts-morph";
import type { Analyzer, AnalyzerContext } from "./analyzers/analyzer.js";
import { arrayAnalyzer } from "./analyzers/array-analyzer.js";
import { enumAnalyzer } from "./analyzers/enum-analyzer.js";
import { functionAnalyzer } from "./analyzers/function-analyzer.js";
import { genericAnalyzer } from "./analyzers/generic-analyzer.js";
import { intersectionAnalyzer } from "./analyzers/intersection-analyzer.js";
import { keywordAnalyzer } from "./analyzers/keyword-analyzer.js";
import { literalAnalyzer } from "./analyzers/literal-analyzer.js";
import { objectAnalyzer } from "./analyzers/object-analyzer.js";
import { createRoleFinder } from "./analyzers/player-role.js";
import { primitiveAnalyzer } from "./analyzers/primitive-analyzer.js";
import { referenceAnalyzer } from "./analyzers/reference-analyzer.js";
import { tupleAnalyzer } from "./analyzers/tuple-analyzer.js";
import { isReference, isTuple, namingSymbol } from "./analyzers/type-guards.js";
import { presentMembers, unionAnalyzer } from "./analyzers/union-analyzer.js";
import { once, oncePerKey } from "./once.js";
import { declaredName } from "./project/list-exports.js";
import { withoutPlayerMarks } from "./project/player-marks.js";
import type { OriginFinder } from "./resolvers/origin-finder.js";
import { spell } from "./spell.js";
import type { Spelling, TypeInfo } from "./type-info.js";

const builtIn = [
  keywordAnalyzer,
  enumAnalyzer,
  literalAnalyzer,
  unionAnalyzer,
  genericAnalyzer,
  primitiveAnalyzer,
  arrayAnalyzer,
  tupleAnalyzer,
  referenceAnalyzer,
  functionAnalyzer,
  intersectionAnalyzer,
  objectAnalyzer,
];

/** Arrays and unions may nest this many times deeper than objects before they are cut too. */
const STEPS_PER_OBJECT = 10;
const TEXT_FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const COMPOSITE = ts.TypeFlags.StructuredType | ts.TypeFlags.InstantiableNonPrimitive;

/** A step on the way down from a root type. */
interface Step {
  readonly type: ts.Type;
  readonly above: Step | undefined;
  readonly length: number;
  objects: number;
}

interface Setting {
  readonly checker: ts.TypeChecker;
  readonly originOf: OriginFinder;
  readonly idOf: (type: ts.Type) => string;
  readonly analyzers: readonly Analyzer[];
  readonly maxDepth: number;
}

function isAbove(type: ts.Type, step: Step | undefined): boolean {
  return step !== undefined && (step.type === type || isAbove(type, step.above));
}

function defineLazily(info: TypeInfo, key: keyof TypeInfo, compute: () => unknown): void {
  if (key in info) return;
  Object.defineProperty(info, key, { get: once(compute), enumerable: true, configurable: true });
}

/** Gives the function that describes a type. It reads each type once, and its parts on demand. */
export function createTypeReader(setting: Setting): (type: ts.Type) => TypeInfo {
  const { checker, originOf, idOf, maxDepth } = setting;
  const analyzers = [...setting.analyzers, ...builtIn];
  const roleOf = createRoleFinder(checker);
  const spellNode = oncePerKey((node: ts.TypeNode) => spell(node, checker, originOf));
  const read = oncePerKey((type: ts.Type): TypeInfo => describe(type, undefined, undefined));

  function argumentsOf(type: ts.Type): readonly ts.Type[] {
    if (type.aliasSymbol) return type.aliasTypeArguments ?? [];
    if (!isReference(type) || isTuple(type) || checker.isArrayType(type)) return [];
    return checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  }

  /** The node at hand may belong to a generic parent or to the source of a mapped type. */
  function isWrittenAs(type: ts.Type, node: ts.TypeNode): boolean {
    const written = checker.getTypeFromTypeNode(node);
    if (written === type || !written.isUnion() || !type.isUnion()) return written === type;
    const members = presentMembers(type, checker);
    return (
      members.length === written.types.length &&
      members.every((member, index) => member === written.types[index])
    );
  }

  /** Whether the bare name of a type already says its type arguments. */
  function takesDefaults(type: ts.Type, symbol: ts.Symbol): boolean {
    const parameters = argumentsOf(checker.getDeclaredTypeOfSymbol(symbol));
    return argumentsOf(type).every((given, index) => parameters[index]?.getDefault() === given);
  }

  function spellingOf(type: ts.Type, node: ts.TypeNode | undefined): Spelling | undefined {
    const written = node && isWrittenAs(type, node) ? spellNode(node) : undefined;
    const symbol = written ? undefined : namingSymbol(type);
    const origin = symbol && takesDefaults(type, symbol) && originOf(symbol);
    return origin ? [origin] : written;
  }

  function describe(
    type: ts.Type,
    node: ts.TypeNode | undefined,
    above: Step | undefined,
  ): TypeInfo {
    const step = { type, above, length: (above?.length ?? 0) + 1, objects: above?.objects ?? 0 };
    const analyze = (part: ts.Type, at?: ts.TypeNode): TypeInfo => {
      const [only, second] = part.isUnion() ? presentMembers(part, checker) : [];
      return describe(only && !second ? only : part, at, step);
    };
    const context: AnalyzerContext = { checker, node, analyze };
    const analyzer = analyzers.find((candidate) => candidate.handles(type, context));
    let info = (analyzer ?? objectAnalyzer).analyze(type, context);
    // The shared fields go on a copy, in case a user's analyzer gives the same object every time.
    if (analyzer && !builtIn.includes(analyzer))
      info = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(info));

    const isObject = info.kind === "object" || info.kind === "intersection";
    const isLeaf = !(type.flags & COMPOSITE) || info.kind === "primitive" || info.kind === "enum";
    const isCycle = !isLeaf && isAbove(type, above);
    const isTooDeep =
      (isObject && step.objects++ >= maxDepth) ||
      (!isLeaf && step.length > maxDepth * STEPS_PER_OBJECT);
    const isCut = isCycle || isTooDeep;
    if (isCut) {
      info = { kind: "reference", reason: isCycle ? "cycle" : "depth" };
      Object.defineProperty(info, "target", { get: () => read(type) });
    }

    const symbol = namingSymbol(type);
    if (symbol) defineLazily(info, "name", () => declaredName(symbol));
    if (symbol) defineLazily(info, "origin", () => originOf(symbol));
    if (!isCut && argumentsOf(type).length > 0) {
      defineLazily(info, "typeArguments", () => argumentsOf(type).map((part) => analyze(part)));
    }
    if (!isLeaf) defineLazily(info, "role", () => roleOf(type));
    defineLazily(info, "id", () => idOf(type));
    defineLazily(info, "spelling", () => spellingOf(type, node));
    defineLazily(info, "text", () =>
      withoutPlayerMarks(checker.typeToString(type, undefined, TEXT_FORMAT)),
    );
    return info;
  }

  return read;
}
