import type { BuilderContext, CustomMethod } from "./plugin.js";

type Code = string | ((context: BuilderContext) => string);

interface ParameterOptions {
  readonly optional?: boolean | undefined;
  /** Source text. */
  readonly defaultValue?: string | undefined;
}

/** Gives the method for one builder, or nothing when that builder is not to have it. */
export type CustomMethodDefinition = (context: BuilderContext) => CustomMethod | undefined;

export class CustomMethodBuilder {
  private readonly parameters: string[] = [];
  private methodName = "";
  private returnType: Code = "this";
  private body: Code | undefined;
  private doc: string | undefined;
  private applies = (_context: BuilderContext): unknown => true;

  name(name: string): this {
    this.methodName = name;
    return this;
  }

  /** Adds a parameter. Text in the place of `options` is its default value. */
  parameter(name: string, type: string, options: ParameterOptions | string = {}): this {
    const { optional, defaultValue }: ParameterOptions =
      typeof options === "string" ? { defaultValue: options } : options;
    if (defaultValue && defaultValue !== "undefined") {
      this.parameters.push(`${name}: ${type} = ${defaultValue}`);
    } else {
      this.parameters.push(`${name}${optional || defaultValue ? "?" : ""}: ${type}`);
    }
    return this;
  }

  /** The same as `parameter`. */
  param(name: string, type: string, options?: ParameterOptions | string): this {
    return this.parameter(name, type, options);
  }

  /** The default is `this`. `T` stands for the type that is built. */
  returns(type: Code): this {
    this.returnType = type;
    return this;
  }

  implementation(body: Code): this {
    this.body = body;
    return this;
  }

  /** Text, or a whole doc comment. */
  jsDoc(doc: string): this {
    this.doc = doc;
    return this;
  }

  /** Only the builders for which this holds get the method. */
  when(applies: (context: BuilderContext) => unknown): this {
    this.applies = applies;
    return this;
  }

  build(): CustomMethodDefinition {
    const { methodName: name, parameters, returnType, body, doc: jsDoc, applies } = this;
    if (!name || body === undefined) {
      throw new TypeError(`The method ${name && `${name} `}needs .name(…) and .implementation(…).`);
    }
    return (context) => {
      if (!applies(context)) return undefined;
      const text = (code: Code): string => (typeof code === "string" ? code : code(context));
      const signature = `(${parameters.join(", ")}): ${text(returnType)}`;
      return { name, signature, implementation: text(body), jsDoc };
    };
  }
}
