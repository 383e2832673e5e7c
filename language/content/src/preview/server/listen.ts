import { once } from "node:events";
import type { Server } from "node:http";
import { FlowsmithError } from "flowsmith";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4680;

/** Listens on loopback and gives the URL. Only a port that was asked for has to be free. */
export async function listen(server: Server, port: number | undefined): Promise<string> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const fix = "Choose another with --port, or leave --port out to get a free one.";
    throw new FlowsmithError(
      error instanceof Error && "code" in error && error.code === "EADDRINUSE"
        ? { code: "port-in-use", message: `port ${port} is already in use`, fix }
        : { code: "port-refused", message: `port ${port} cannot be used (${String(error)})`, fix },
    );
  }
  const address = server.address();
  return `http://${HOST}:${typeof address === "object" ? address?.port : port}/`;
}
