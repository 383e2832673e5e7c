import type { AssetTypes } from "./asset-types.js";
import type { Finding } from "./finding.js";

export interface CheckFlowOptions {
  readonly assets?: AssetTypes | undefined;
}

export function checkFlow(_flow: unknown, _options: CheckFlowOptions = {}): Finding[] {
  return [];
}
