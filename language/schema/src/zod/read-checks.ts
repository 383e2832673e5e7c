import * as z from "zod";
import * as core from "zod/v4/core";
import type { Rule } from "../model/field.js";
import { copy, messagesFor, type Zod } from "./probe.js";

type CheckDef = core.$ZodChecks["_zod"]["def"];

/** The formats that zod tests by their pattern alone. `url` and `ipv6`, for example, take code. */
const PATTERN_FORMATS = new Set(
  `regex email uuid guid emoji nanoid cuid cuid2 ulid xid ksuid datetime date time duration ipv4
  cidrv4 mac e164 hostname hex lowercase uppercase starts_with ends_with includes`.split(/\s+/),
);
/** A probe for a longer maximum would take real memory. */
const LONGEST_PROBE = 2 ** 24;

export function opaque(what: string): Rule {
  return { kind: "opaque", what };
}

/** The rules of a schema's own checks, in the order that zod runs them. */
export function readChecks(schema: Zod): Rule[] {
  const { type, checks = [] } = schema._zod.def;
  let isRewritten = false;
  // A format such as z.email() is its own first check.
  return [...(schema instanceof core.$ZodCheck ? [schema] : []), ...checks].flatMap((check) => {
    const name = check._zod.def.check;
    if (name === "overwrite") isRewritten = true;
    if (/^(overwrite|describe|meta)$/.test(name)) return [];
    if (name === "custom") return [opaque("a refinement, which is code")];
    if (isRewritten) return [opaque(`the ${name} check, which follows a change such as trim()`)];
    if (!/^(string|number|array)$/.test(type)) return [opaque(`the ${name} check`)];
    return readCheck(schema, check);
  });
}

function readCheck(schema: Zod, check: core.$ZodCheck<never>): Rule[] {
  // As with schemas, the base type of checks does not list its subtypes.
  const def = check._zod.def as CheckDef;
  const isList = schema._zod.def.type === "array";
  const isOwn = Object.is(check, schema);
  const alone = (changes: object = {}): Zod =>
    copy(schema, {
      ...(isList && { element: z.any() }),
      ...(isOwn
        ? { ...changes, checks: [] }
        : {
            abort: false,
            checks: [Reflect.construct(check.constructor, [{ ...def, ...changes }])],
          }),
    });
  // The last message, since the schema's own format may have failed first.
  const failing = (value: unknown, changes?: object): string | undefined =>
    messagesFor(alone(changes), value).at(-1);
  const length = (kind: "minLength" | "maxLength", limit: number): Rule[] => {
    const size = kind === "minLength" ? limit - 1 : limit + 1;
    if (size < 0 || limit === Infinity) return [];
    if (size > LONGEST_PROBE) return [opaque(`a length of ${limit}`)];
    const message = failing(isList ? new Array(size) : "a".repeat(size));
    return [{ kind, limit, message, inUnits: !isList && countsUnits() }];
  };
  // Earlier releases of zod 4 measure text in UTF-16 units, and later ones in code points.
  const countsUnits = (): boolean => {
    const faults = (limit: number): number =>
      messagesFor(alone({ minimum: limit, maximum: limit, length: limit }), "\u{1F600}").length;
    return def.check === "min_length" ? faults(1) === faults(2) : faults(1) > faults(2);
  };
  const bound = (kind: "min" | "max", limit: number, exclusive = false): Rule[] => {
    const beyond = limit + (kind === "min" ? -1 : 1) * Math.max(1, Math.abs(limit) * 1e-9);
    const value = exclusive ? limit : Math[kind === "min" ? "floor" : "ceil"](beyond);
    return isFinite(value) ? [{ kind, limit, exclusive, message: failing(value) }] : [];
  };

  switch (def.check) {
    case "min_length":
      return length("minLength", def.minimum);
    case "max_length":
      return length("maxLength", def.maximum);
    case "length_equals":
      return [...length("minLength", def.length), ...length("maxLength", def.length)];
    case "greater_than":
      return bound("min", Number(def.value), !def.inclusive);
    case "less_than":
      return bound("max", Number(def.value), !def.inclusive);
    case "multiple_of": {
      const limit = Number(def.value);
      if (!Number.isInteger(limit) || !limit) return [opaque(`multipleOf(${limit}), which rounds`)];
      return [{ kind: "multipleOf", limit, message: failing(limit > 1 ? 1 : 0.5) }];
    }
    case "number_format": {
      const [least, most] = core.util.NUMBER_FORMAT_RANGES[def.format];
      const range = [...bound("min", least), ...bound("max", most)];
      if (!def.format.includes("int")) return range;
      const integer: Rule = { kind: "integer", message: failing(0.5) };
      // Player's test for an integer also refuses unsafe ones, for which zod has other words.
      const safe = [
        ...bound("min", Number.MIN_SAFE_INTEGER),
        ...bound("max", Number.MAX_SAFE_INTEGER),
      ];
      return [...safe, integer, ...(def.format === "safeint" ? [] : range)];
    }
    case "string_format": {
      const { pattern: regex, format } = def;
      if (!regex || !PATTERN_FORMATS.has(format) || Reflect.get(def, "position")) {
        return [opaque(`the ${format} format, which zod tests with code`)];
      }
      // No text is known to fail a given pattern, so the probe's copy of it refuses all.
      const pattern = Object.assign(new RegExp(regex), { test: () => false });
      const message = failing("", { pattern, ...("fn" in def && { fn: () => false }) });
      return [{ kind: "pattern", regex, message }];
    }
    default:
      return [opaque(`the ${def.check} check`)];
  }
}
