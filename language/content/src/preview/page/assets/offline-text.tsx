import { getLinkModifier, Text } from "@player-ui/reference-assets-plugin-react";
import type { ComponentProps, ReactElement } from "react";

/** The reference text asset, but a link only shows its address and leads nowhere. */
export function OfflineText(props: ComponentProps<typeof Text>): ReactElement {
  const link = getLinkModifier(props);
  if (!link) return <Text {...props} />;
  return (
    <span className="link" title={`Links to ${link.metaData.ref}`}>
      <Text {...props} modifiers={[]} />
    </span>
  );
}
