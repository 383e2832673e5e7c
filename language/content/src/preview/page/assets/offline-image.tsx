import { ReactAsset } from "@player-ui/react";
import { Image } from "@player-ui/reference-assets-plugin-react";
import type { ComponentProps, ReactElement } from "react";

/** The reference image asset, but one that would have to be fetched is a placeholder. */
export function OfflineImage(props: ComponentProps<typeof Image>): ReactElement {
  const { metaData, altText, caption } = props;
  if (/^data:image\//i.test(metaData.ref)) return <Image {...props} />;
  return (
    <figure>
      <div className="placeholder" role="img" aria-label={altText}>
        <svg viewBox="0 0 24 24" aria-hidden>
          <rect x="3" y="4" width="18" height="16" rx="2" />
          <circle cx="9" cy="10" r="1.5" />
          <path d="m4 18 5-4 3 2 4-5 5 5" />
        </svg>
        {altText}
        <code>{metaData.ref}</code>
      </div>
      {caption && (
        <figcaption>
          <ReactAsset {...caption} />
        </figcaption>
      )}
    </figure>
  );
}
