import type { Role, Shape } from "./role.js";

/** A shape, with what Player itself declares added, in the form that is quickest to build from. */
export interface Layout {
  readonly shape: Shape;
  readonly isAsset: boolean;
  /** An asset's constant `type`. */
  readonly type: unknown;
  /** Its other constants. */
  readonly fixed: readonly (readonly [string, unknown])[];
  readonly required: readonly string[];
  readonly roles: ReadonlyMap<string, Role>;
  readonly rest: Role | undefined;
  readonly hasId: boolean;
}

export const VALIDATIONS: Role = [
  { fields: { ref: "binding", exp: "expression", if: "expression" } },
];

const CASES: Role = [{ fields: { case: "expression", asset: "asset" } }];

/** Player reads these keys in any object. */
const OBJECT_FIELDS = {
  applicability: "expression",
  staticSwitch: CASES,
  dynamicSwitch: CASES,
} as const;

const ASSET_FIELDS = {
  ...OBJECT_FIELDS,
  id: "value",
  type: "value",
  validation: VALIDATIONS,
} as const;

const assetLayouts = new WeakMap<Shape, Layout>();
const objectLayouts = new WeakMap<Shape, Layout>();

export function layoutOf(shape: Shape, isAsset: boolean): Layout {
  const known = isAsset ? assetLayouts : objectLayouts;
  let layout = known.get(shape);
  if (!layout) known.set(shape, (layout = toLayout(shape, isAsset)));
  return layout;
}

function toLayout(shape: Shape, isAsset: boolean): Layout {
  const { fixed = {}, required = [], fields, rest } = shape;
  const playerFields = isAsset ? ASSET_FIELDS : rest ? {} : OBJECT_FIELDS;
  return {
    shape,
    isAsset,
    type: fixed.type,
    fixed: Object.entries(fixed).filter(([key]) => !isAsset || key !== "type"),
    required,
    roles: new Map(Object.entries<Role>({ ...playerFields, ...fields })),
    rest,
    hasId: isAsset || !!shape.id,
  };
}
