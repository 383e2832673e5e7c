import type { Fields } from "../core/resolve-fields.js";
import { switch_, type SwitchOptions } from "../resolve/switch.js";
import { template } from "../resolve/template.js";
import type {
  AssetInit,
  ExpressionInput,
  SwitchInput,
  TemplateEntry,
  ValidationsOf,
  Value,
} from "./input-types.js";
import { ObjectBuilder } from "./object-builder.js";
import { propertyOf, replacedAt, type Path } from "./replaced-at.js";

/** The base of generated asset builders. `Bindings` lists the paths of `T`'s `Binding` fields. */
export abstract class AssetBuilder<
  T,
  Bindings extends string = never,
  Inputs = AssetInit<T, Bindings>,
> extends ObjectBuilder<T, Bindings, Inputs> {
  static {
    Object.assign(this.prototype, { buildsAsset: true });
  }

  /** Replaces the id that comes from the position. The ids of its children start from it. */
  withId(id: Value<string>): this {
    const values: Fields = this.values;
    values.id = id;
    return this;
  }

  /** Hides the asset while this is exactly `false`. For data that may be missing, use `truthy`. */
  withApplicability(condition: ExpressionInput | boolean): this {
    return this.set("applicability", condition);
  }

  /** Adds a template, after any that the asset has. */
  withTemplate(added: TemplateEntry | readonly TemplateEntry[]): this {
    return this.set("template", [this.values.template ?? [], [added].flat().map(template)].flat());
  }

  /** On a view: the validations that span several fields. */
  withValidation(validations: ValidationsOf<T>): this {
    return this.set("validation", validations);
  }

  /** Sets properties that the asset's type does not declare. */
  withAdditionalProperties(properties: Readonly<Record<string, unknown>>): this {
    return this.setAll(properties);
  }

  /** Puts a switch at a path, such as `["label"]`. In place of an array, it is the one item. */
  switch(options: { path: Path | string; switch: SwitchOptions | SwitchInput }): this {
    const { path, switch: given } = options;
    const [key = "", ...rest] = typeof path === "string" ? path.split(".") : path;
    const placed = "cases" in given ? switch_(given) : given;
    const replace = (old: unknown): unknown => (Array.isArray(old) ? [placed] : placed);
    return this.set(`${key}`, replacedAt(propertyOf(this, key), rest, replace));
  }
}

/** The same as `builder.withTemplate(template)`. */
export function addTemplate<Builder extends { withTemplate(added: TemplateEntry): Builder }>(
  builder: Builder,
  added: TemplateEntry,
): Builder {
  return builder.withTemplate(added);
}

/** Gives the builder back, for `withSwitch(builder).switch({ path, switch })`. */
export function withSwitch<Builder extends { switch: unknown }>(builder: Builder): Builder {
  return builder;
}
