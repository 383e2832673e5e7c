import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { Snapshot } from "../snapshot.js";
import { listen } from "./listen.js";
import { pageFiles } from "./page-files.js";

/** Emotion adds the reference assets' rules to an empty <style>, which this hash allows. */
const EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='";

const HEADERS = {
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' ${EMPTY_STYLE}`,
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join("; "),
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cache-control": "no-store",
};

/** Any other name may be a site that points its DNS here. A forwarded port keeps its own number. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export interface PageServer {
  readonly url: string;
  /** Sends a build to the pages that are open, and keeps it for those that open later. */
  publish(snapshot: Snapshot): void;
  close(): Promise<void>;
}

/** Serves the page, the latest flow as `/flow.json`, and each build as an event of `/events`. */
export async function servePage(port: number | undefined): Promise<PageServer> {
  const files = pageFiles();
  const pages = new Set<ServerResponse>();
  let latest = "";

  function answer({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
    const start = (status: number, type: string, more = {}): ServerResponse =>
      response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8`, ...more });
    const route = url.replace(/\?.*/, "");
    const file = files.get(route);

    if (!LOOPBACK_HOST.test(headers.host ?? "")) {
      start(403, "text/plain").end("The preview answers to 127.0.0.1 and localhost only.\n");
    } else if (method !== "GET" && method !== "HEAD") {
      start(405, "text/plain", { allow: "GET, HEAD" }).end("The preview is read-only.\n");
    } else if (file) {
      start(200, file.type).end(file.body);
    } else if (route === "/events" && method === "GET") {
      start(200, "text/event-stream").write(`retry: 1000\n\n${latest}`);
      pages.add(response.on("close", () => pages.delete(response)));
    } else {
      start(404, "text/plain").end("Not found.\n");
    }
  }

  const server = createServer(answer);
  return {
    url: await listen(server, port),
    publish(snapshot) {
      const body = JSON.stringify(snapshot.flow, null, 2);
      if (snapshot.flow) files.set("/flow.json", { type: "application/json", body });
      else files.delete("/flow.json");
      latest = `data: ${JSON.stringify(snapshot)}\n\n`;
      for (const page of pages) page.write(latest);
    },
    async close() {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
