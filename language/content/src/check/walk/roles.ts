import type { TypeInfo } from "flowsmith/gen";
import type { JsonObject } from "../../load/json-value.js";
import type { Place } from "./place.js";

/** What the owner of a property takes it for. `slots` is a list of asset wrappers. */
export type Role = "asset" | "slot" | "slots" | "binding" | "expression";

/** What is known of a place before its value is looked at. */
export interface Expected {
  readonly role?: Role | undefined;
  /** The types that the value may have, when the asset types are known. */
  readonly types?: readonly TypeInfo[] | undefined;
}

/** The places of a flow, by the role that each plays for Player. */
export interface Roles {
  /** The entries of `views`, whatever they hold. */
  readonly views: Place[];
  /** Views too. */
  readonly assets: Place<JsonObject>[];
  /** Where an asset wrapper or a list of them belongs. `declared` is when a type says so. */
  readonly slots: { place: Place; list: boolean; declared: boolean }[];
  /** The objects of views that are no asset, switch or slot. */
  readonly objects: Place<JsonObject>[];
  /** `cases` is the value of the switch's key. */
  readonly switches: { place: Place<JsonObject>; cases: Place; role: Role | undefined }[];
  /** The values of `template` keys. */
  readonly templateLists: Place[];
  /** Strings in which Player resolves `{{ }}` and `@[ ]@`. */
  readonly texts: Place<string>[];
  /** Strings that are a path. `rendered` ones are resolved as text first. */
  readonly bindingFields: { place: Place<string>; rendered: boolean }[];
  /** Strings that are an expression. `rendered` ones are resolved as text first. */
  readonly expressionFields: { place: Place<string>; rendered: boolean }[];
  readonly applicabilities: Place[];
  readonly validations: Place<JsonObject>[];
  /** Values with the types that they may have. */
  readonly typed: { place: Place; types: readonly TypeInfo[] }[];
  /** With the asset types, each asset, with what its slot takes and what its `type` declares. */
  readonly typedAssets: { place: Place; offered: readonly TypeInfo[]; isDeclared: boolean }[];
  /** The named flows of `navigation`, each with its states by name. */
  readonly flows: Map<string, NavigationFlow>;
}

export interface NavigationFlow {
  readonly place: Place<JsonObject>;
  readonly states: ReadonlyMap<string, Place<JsonObject>>;
}

export function noRoles(): Roles {
  return {
    views: [],
    assets: [],
    slots: [],
    objects: [],
    switches: [],
    templateLists: [],
    texts: [],
    bindingFields: [],
    expressionFields: [],
    applicabilities: [],
    validations: [],
    typed: [],
    typedAssets: [],
    flows: new Map(),
  };
}
