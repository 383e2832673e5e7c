export interface AssetTypes {
  readonly inputs: readonly string[];
}
export async function loadAssetTypes(_source: string, _on?: unknown): Promise<AssetTypes> {
  return { inputs: [] };
}
