import type { Player } from "@player-ui/player";
import { ReactPlayer } from "@player-ui/react";
import { Action, Collection, Info, Input } from "@player-ui/reference-assets-plugin-react";
import type { ComponentProps, ComponentType, ReactElement } from "react";
import { OfflineImage } from "./offline-image.js";
import { OfflineText } from "./offline-text.js";
import { UnknownAsset } from "./unknown-asset.js";

/** The reference assets bring no class that the page's styles could tell them apart by. */
function inBox<Props extends object>(
  Asset: ComponentType<Props>,
  classOf: (props: Props) => string,
): ComponentType<Props> {
  return (props): ReactElement => (
    <div className={classOf(props)}>
      <Asset {...props} />
    </div>
  );
}

const goesBack = ({ metaData }: ComponentProps<typeof Action>): boolean =>
  metaData?.role === "back";

/** The component that renders a Player's current view. */
export function createPlayerView(player: Player): ComponentType {
  const { assetRegistry, Component } = new ReactPlayer({ player, suspend: false });
  const assets = {
    action: inBox(Action, (props) => (goesBack(props) ? "action back" : "action")),
    collection: inBox(Collection, () => "collection"),
    image: OfflineImage,
    info: inBox(Info, () => "info"),
    input: Input,
    text: OfflineText,
  };
  for (const [type, asset] of Object.entries(assets)) assetRegistry.set({ type }, asset);
  // The registry has no fallback, and its empty pattern would rank with the real ones.
  const find = assetRegistry.get.bind(assetRegistry);
  assetRegistry.get = (asset: unknown) => find(asset) ?? UnknownAsset;
  return Component;
}
