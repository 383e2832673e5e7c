import { FlowsmithError } from "flowsmith";
import type { TypeInfo } from "flowsmith/gen";
import { alternatives, assetNames } from "./alternatives.js";

/** Asset types, read once for any number of flows. */
export interface AssetTypes {
  /** The declarations of each asset, by its `type`. */
  readonly byType: ReadonlyMap<string, readonly TypeInfo[]>;
  /** The files that they were read from. */
  readonly inputs: readonly string[];
}

/** Reads the asset types that a TypeScript file or a package exports. */
export async function loadAssetTypes(source: string): Promise<AssetTypes> {
  // The extractor brings the TypeScript compiler, which takes longer to load than any check.
  const { readSource } = await import("flowsmith/gen");
  const exported = readSource(source);
  const byType = new Map<string, TypeInfo[]>();
  for (const { name } of exported.types) {
    for (const type of alternatives(exported.resolve(name).typeInfo)) {
      for (const key of assetNames(type)) byType.set(key, [...(byType.get(key) ?? []), type]);
    }
  }
  if (byType.size > 0) return { byType, inputs: exported.inputs };
  throw new FlowsmithError({
    code: "no-asset-types",
    place: source,
    message: "it exports no asset type",
    fix: 'Name a file or a package that exports types which extend Asset<"some-type">.',
  });
}
