import { readFileSync } from "node:fs";

export interface ServedFile {
  readonly type: string;
  readonly body: string | Buffer;
}

const HTML = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>Flowsmith preview</title>
    <link rel="icon" href="/icon.svg" />
    <link rel="stylesheet" href="/preview.css" />
    <script defer src="/preview.js"></script>
  </head>
  <body><noscript>The preview needs JavaScript.</noscript></body>
</html>
`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="8" fill="#4f46e5" />
  <path d="M11 22V13a3 3 0 0 1 3-3h7M11 17h6" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" />
  <g fill="#fff"><circle cx="11" cy="23" r="2.75" /><circle cx="22" cy="10" r="2.75" /></g>
</svg>
`;

/** The page, by URL path. It is held in memory, so that no request ever names a file on disk. */
export function pageFiles(): Map<string, ServedFile> {
  // The build puts the page's bundle in the same folder as this code.
  const bundled = (name: string): Buffer => readFileSync(new URL(name, import.meta.url));
  return new Map<string, ServedFile>([
    ["/", { type: "text/html", body: HTML }],
    ["/icon.svg", { type: "image/svg+xml", body: ICON }],
    ["/preview.js", { type: "text/javascript", body: bundled("preview.js") }],
    ["/preview.css", { type: "text/css", body: bundled("preview.css") }],
  ]);
}
