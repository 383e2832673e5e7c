import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { signUpEndpoint } from "./server/sign-up-endpoint.js";

// Loopback, unless HOST says otherwise: the example has no sign-in.
const hostname = process.env.HOST || "127.0.0.1";
const port = Number(process.env.PORT || 3000);

const app = new Hono().all("/sign-up", ({ req }) => signUpEndpoint.fetch(req.raw));

serve({ fetch: app.fetch, hostname, port }, (bound) => {
  const host = bound.family === "IPv6" ? `[${bound.address}]` : bound.address;
  console.log(`The sign-up flow is at http://${host}:${bound.port}/sign-up`);
}).on("error", ({ message }: Error) => {
  console.error(`${message}\n  Set PORT to a free port, or to 0 for any.`);
  process.exitCode = 1;
});
