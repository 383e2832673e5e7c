import { ts } from "ts-morph";
import { isLibraryNode } from "../project/library-files.js";
import { markedRole } from "../project/player-marks.js";
import type { Analyzer } from "./analyzer.js";
import { isObjectType, isTemplateLiteral } from "./type-guards.js";

const flag = ts.TypeFlags;
const PRIMITIVES = [
  ["string", flag.StringLike, flag.String],
  ["number", flag.NumberLike, flag.Number],
  ["boolean", flag.BooleanLike, flag.Boolean],
  ["bigint", flag.BigIntLike, flag.BigInt],
  ["symbol", flag.ESSymbolLike, flag.ESSymbol],
  ["null", flag.Null, flag.Null],
  ["undefined", flag.Undefined, flag.Undefined],
  ["void", flag.Void, flag.Void],
] as const;

const partsOf = (type: ts.Type): ts.Type[] => (type.isIntersection() ? type.types : [type]);

/** `Omit<string, "a">`, the idiom that keeps the literals of a union from melting into `string`. */
function isStringInDisguise(type: ts.Type): boolean {
  const isMapped = isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Mapped) !== 0;
  return isMapped && !!type.getProperty("charAt")?.declarations?.some(isLibraryNode);
}

function primitiveOf(type: ts.Type): (typeof PRIMITIVES)[number] | undefined {
  if (isStringInDisguise(type)) return PRIMITIVES[0];
  const flags = partsOf(type).reduce((all, part) => all | part.flags, 0);
  return PRIMITIVES.find(([, like]) => flags & like);
}

function patternOf({ texts, types }: ts.TemplateLiteralType): string {
  const hole = (type?: ts.Type): string =>
    !type ? "" : type.flags & (flag.Number | flag.BigInt) ? "[-+.\\w]+" : "[^]*";
  const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return `^${texts.map((text, index) => escape(text) + hole(types[index])).join("")}$`;
}

/** `string`, `null`, `object`, `by-${string}`, and a brand such as `string & { brand: "id" }` */
export const primitiveAnalyzer: Analyzer = {
  handles: (type) => (type.flags & flag.NonPrimitive) !== 0 || primitiveOf(type) !== undefined,
  analyze(type, { checker }) {
    const [name, , whole] = primitiveOf(type) ?? ["object", 0, flag.NonPrimitive];
    const role = partsOf(type).map(markedRole).find(Boolean);
    // `string & {}` and Player's marks ask nothing more of a value.
    const refined =
      !isStringInDisguise(type) &&
      partsOf(type).some((part) =>
        part.flags & flag.Object
          ? checker
              .getPropertiesOfType(part)
              .some(({ flags }) => !(flags & ts.SymbolFlags.Optional))
          : !(part.flags & whole),
      );
    return {
      kind: "primitive",
      name,
      ...(role && { role }),
      ...(refined && { refined }),
      ...(isTemplateLiteral(type) && { pattern: patternOf(type) }),
    };
  },
};
