import path from "node:path";
import { ownPackage } from "#toolkit";
import { FlowsmithError } from "flowsmith";
import type { SourceTypes, TypeInfo } from "flowsmith/gen";
import { groupBy } from "../model/group-by.js";
import { isReferenceType, referenceTypes } from "../walk/conventions.js";
import { alternatives, assetNames } from "./alternatives.js";

/** Asset types, read once for any number of flows. */
export interface AssetTypes {
  /** The `type` of each asset that is known. */
  readonly names: readonly string[];
  /** The declarations of the asset with this `type`. */
  declarationsOf(name: string): readonly TypeInfo[] | undefined;
  /** The files that the source's types were read from. */
  readonly inputs: readonly string[];
}

type Declarations = Map<string, { name: string; type: TypeInfo }[]>;

function assetsIn(source: SourceTypes): Declarations {
  const types = source.types.flatMap(({ name }) => alternatives(source.resolve(name).typeInfo));
  const named = types.flatMap((type) => assetNames(type).map((name) => ({ name, type })));
  return groupBy(named, ({ name }) => name);
}

function referenceAssetsFile(): string {
  const { folder, exports } = ownPackage();
  return path.join(folder, exports["./reference-assets"].require.types);
}

/**
 * Reads the asset types that a TypeScript file or a package exports. A reference asset whose `type`
 * it does not declare keeps its own.
 */
export async function loadAssetTypes(source: string): Promise<AssetTypes> {
  // The extractor brings the TypeScript compiler, which takes longer to load than any check.
  const { readSource } = await import("flowsmith/gen");
  const exported = readSource(source);
  const declared = assetsIn(exported);
  if (declared.size === 0) {
    throw new FlowsmithError({
      code: "no-asset-types",
      place: source,
      message: "it exports no asset type",
      fix: 'Name a file or a package that exports types which extend Asset<"some-type">.',
    });
  }
  let reference: Declarations | undefined;
  return {
    names: [...new Set([...declared.keys(), ...referenceTypes])],
    inputs: exported.inputs,
    declarationsOf(name) {
      const isOwn = declared.has(name) || !isReferenceType(name);
      const from = isOwn ? declared : (reference ??= assetsIn(readSource(referenceAssetsFile())));
      return from.get(name)?.map(({ type }) => type);
    },
  };
}
