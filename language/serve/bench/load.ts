import { connect } from "node:net";

export interface Load {
  answered: number;
  errors: number;
}

const connections = 16;
const maxRequestsEach = 20_000;

/**
 * Asks for one path over kept-alive loopback connections, for a fixed time. It speaks HTTP itself:
 * `fetch` costs more than the server does, and would make any two servers look alike.
 */
export async function load(port: number, path: string, milliseconds: number): Promise<Load> {
  const result: Load = { answered: 0, errors: 0 };
  const end = performance.now() + milliseconds;
  const request = `GET ${path} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n\r\n`;

  const client = (): Promise<unknown> =>
    new Promise((resolve) => {
      const socket = connect(port, "127.0.0.1", () => socket.write(request));
      let asked = 1;
      let missing = 0;
      socket.on("data", (chunk: Buffer) => {
        if (missing === 0) {
          const headLength = chunk.indexOf("\r\n\r\n") + 4;
          const head = chunk.toString("latin1", 0, headLength);
          if (!head.startsWith("HTTP/1.1 200")) result.errors++;
          missing = headLength + Number(/content-length: (\d+)/i.exec(head)?.[1]);
        }
        missing -= chunk.length;
        if (missing !== 0) return;
        result.answered++;
        if (performance.now() < end && asked++ < maxRequestsEach) socket.write(request);
        else socket.end();
      });
      socket.setTimeout(10_000, () => socket.destroy(new Error("No answer.")));
      socket.on("error", () => result.errors++).on("close", resolve);
    });

  await Promise.all(Array.from({ length: connections }, client));
  return result;
}
