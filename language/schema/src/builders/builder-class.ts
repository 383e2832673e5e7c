import type { BaseBuildContext } from "flowsmith";
import type { Fields } from "../data/fields.js";
import { RuntimeBuilder, setterNames, type Finish } from "./runtime-builder.js";

export type Factory = (initial?: Fields) => RuntimeBuilder;

function setterOf(key: string) {
  return function (this: RuntimeBuilder, value: unknown): RuntimeBuilder {
    return this.set(key, value);
  };
}

/**
 * The class that the generator would have written. Engines optimise each place in the code for the
 * objects it meets, so code shared by all builders is several times slower than code for one.
 */
function compiled(
  Base: typeof RuntimeBuilder,
  names: Map<string, string>,
  finish?: Finish,
): Factory {
  const quote = (text: string): string => JSON.stringify(text);
  const setters = [...names].map(([name, key]) =>
    key in Object.prototype
      ? `${quote(name)}(value) { return this.set(${quote(key)}, value); }`
      : `${quote(name)}(value) { this.values[${quote(key)}] = value; return this; }`,
  );
  // An inherited key, such as `constructor`, is only ever set through `set`.
  const keys = [...names.values()].filter((key) => !(key in Object.prototype)).map(quote);
  const each = (print: (key: string, local: string) => string): string =>
    keys.map((key, at) => print(key, `v${at}`)).join("");
  const source = `
    const isLeaf = (value) => typeof value === "object" ? value === null || value instanceof Date : typeof value !== "function";
    class Builder extends Base {
      ${setters.join("\n")}
      keys() { return ${JSON.stringify([...names.values()])}; }
      build(context) {
        if (this.isOpen) return ${finish ? "finish" : ""}(this.fields(context));
        ${each((key, local) => `const ${local} = this.values[${key}];`)}
        let copy;
        if (true${each((_, local) => ` && ${local} !== undefined`)}) copy = { ${each((key, local) => `${key}: ${local},`)} };
        else { copy = {}; ${each((key, local) => `if (${local} !== undefined) copy[${key}] = ${local};`)} }
        const isFlat = true${each((_, local) => ` && isLeaf(${local})`)};
        return ${finish ? "finish" : ""}(isFlat ? copy : this.fields(context, copy));
      }
    }
    return (initial) => initial ? new Builder().setAll(initial) : new Builder();`;
  return new Function("Base", "finish", source)(Base, finish);
}

function interpreted(
  Base: typeof RuntimeBuilder,
  names: Map<string, string>,
  finish?: Finish,
): Factory {
  const keys = [...names.values()];
  class Builder extends Base {
    protected override keys(): readonly string[] {
      return keys;
    }

    override build(context?: BaseBuildContext): unknown {
      return finish ? finish(this.fields(context)) : this.fields(context);
    }
  }
  for (const [name, key] of names) Reflect.set(Builder.prototype, name, setterOf(key));
  return (initial) => new Builder(initial);
}

/** Builders with one setter for each key. */
export function keyedBuilders(
  keys: readonly unknown[],
  finish?: Finish,
  Base = RuntimeBuilder,
): Factory {
  const names = setterNames(keys);
  try {
    return compiled(Base, names, finish);
  } catch (error) {
    // A content security policy or an edge runtime forbids making code.
    if (error instanceof SyntaxError) throw error;
    return interpreted(Base, names, finish);
  }
}

/** `withName` sets `name`, `withXAxis` sets `xAxis`, and `withURL` sets `URL`. */
function keyOf(setter: string): string {
  const name = setter.slice("with".length);
  return /^\p{Lu}{2}(?!\p{Ll})/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** Builders that take any `withX`, for where the keys exist only as types. */
export function openBuilders(finish: Finish, Base = RuntimeBuilder): Factory {
  class Open extends Base {}
  const anySetter = new Proxy(Base.prototype, {
    get: (base, name, builder) =>
      typeof name === "string" && /^with\P{Ll}/u.test(name)
        ? setterOf(keyOf(name))
        : Reflect.get(base, name, builder),
  });
  Object.setPrototypeOf(Open.prototype, anySetter);
  return interpreted(Open, new Map(), finish);
}
