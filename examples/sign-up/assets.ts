import type { Asset, AssetWrapper, Binding } from "@player-ui/types";

/** One option of a choice. It is a plain object, not an asset. */
export interface ChoiceItem {
  id: string;
  /** What the user reads. */
  label: AssetWrapper;
  /** What is stored when the user picks it. */
  value: string;
}

/** Lets the user pick one of a few options. */
export interface ChoiceAsset extends Asset<"choice"> {
  /** Where the picked value is stored. */
  binding: Binding;
  /** The question. */
  title?: AssetWrapper;
  items: ChoiceItem[];
}
