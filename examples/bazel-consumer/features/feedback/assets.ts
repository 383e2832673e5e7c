import type { Asset, AssetWrapper, Binding } from "@player-ui/types";

/** A row of stars. */
export interface RatingAsset extends Asset<"rating"> {
  /** Where the number of stars picked is stored. */
  binding: Binding;
  label: AssetWrapper;
  /** How many stars there are. */
  max: number;
}
