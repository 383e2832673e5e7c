import { cloudEvent, http } from "@google-cloud/functions-framework";
import { getTestServer } from "@google-cloud/functions-framework/testing";
import { createAdaptorServer } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { listen } from "../../testing/listen.js";
import {
  AuthenticationMiddleware,
  bodyParser,
  bodyValidator,
  errorHandler,
  Handler,
} from "../index.js";

const handler = new Handler()
  .use(errorHandler({ log() {} }))
  .use(new AuthenticationMiddleware({ verifyToken: (token) => token !== "bad" && token }))
  .use(bodyParser({ limit: 1000 }))
  .handle(async ({ req, res, user }) => {
    const { answer, wait } = req.query;
    if (answer === "crash") throw new Error("password");
    if (answer === "unchanged") return res.status(304).send();
    if (answer === "stream") return new Response("x".repeat(300_000), { status: 202 });
    await new Promise((resolve) => setTimeout(resolve, Number(wait ?? 0)));
    res.status(201).header("set-cookie", ["a=1", "b=2"]);
    return { user, path: req.path, query: req.query, body: req.parsedBody };
  });

async function fastify(route) {
  const app = Fastify().all("/*", route);
  await app.ready();
  return app.server;
}

const servers = {
  "Node's http": () => createServer(handler.execute),
  "Hono's server": () =>
    createAdaptorServer({ fetch: handler.fetch, overrideGlobalObjects: false }),
  Express: () => createServer(express().use("/shop", handler.execute)),
  "Express after express.json": () =>
    createServer(express().set("env", "test").use(express.json(), handler.execute)),
  Fastify: () => fastify(handler.execute),
  "Fastify through plain objects": () =>
    fastify((request, reply) =>
      handler.execute(
        { ...request },
        { status: (code) => reply.status(code), json: (data) => reply.send(data) },
      ),
    ),
  "the Functions Framework": () => (http("shop", handler.execute), getTestServer("shop")),
};

describe.each(Object.entries(servers))("under %s", (_, create) => {
  let server;
  beforeAll(async () => (server = await listen(await create())) && undefined);
  afterAll(() => server.close());
  const call = (query, { headers, ...init } = {}) =>
    fetch(`${server.url}/shop/cart${query}`, {
      method: init.body ? "POST" : "GET",
      headers: { authorization: "Bearer ada", "content-type": "application/json", ...headers },
      ...init,
    });

  test("the request arrives whole, and so does the answer", async () => {
    const response = await call("?tag=a&tag=b", { body: '{"name":"花"}' });
    expect([response.status, response.headers.getSetCookie()]).toEqual([201, ["a=1", "b=2"]]);
    expect(await response.json()).toEqual({
      user: "ada",
      path: "/shop/cart",
      query: { tag: ["a", "b"] },
      body: { name: "花" },
    });
  });

  test.each([
    [401, "", { headers: { authorization: "Bearer bad" } }],
    [400, "", { body: "{" }],
    [415, "", { body: "{}", headers: { "content-type": "text/plain" } }],
    [415, "", { body: "a=1", headers: { "content-type": "application/x-www-form-urlencoded" } }],
    [413, "", { body: JSON.stringify(["x".repeat(5000)]) }],
    [304, "?answer=unchanged", {}],
    [201, "", { method: "HEAD" }],
    [500, "?answer=crash", {}],
  ])("answers %i", async (status, query, init) => {
    const response = await call(query, init);
    expect(response.status).toBe(status);
    expect(await response.text()).not.toContain("password");
  });

  test("a body of unstated length is held to the limit too", async () => {
    const body = new Blob([JSON.stringify(["x".repeat(90_000)])]).stream();
    expect((await call("", { body, duplex: "half" })).status).toBe(413);
    expect((await call("", { body: "{}" })).status).toBe(201);
  });

  test("a Response is streamed", async () => {
    const response = await call("?answer=stream");
    expect([response.status, (await response.text()).length]).toEqual([202, 300_000]);
  });

  test("concurrent requests never see each other's data", async () => {
    const ids = Array.from({ length: 30 }, (_, id) => id);
    const asked = (id) =>
      call(`?wait=${(id * 7) % 20}`, {
        body: `[${id}]`,
        headers: { authorization: `Bearer u${id}` },
      });
    const answers = await Promise.all(ids.map(async (id) => (await asked(id)).json()));
    expect(answers).toMatchObject(ids.map((id) => ({ user: `u${id}`, body: [id] })));
  });
});

// The others read the body before they call the handler.
test.each(["Node's http", "Hono's server", "Express"])(
  "under %s, 413 comes before the body has ended",
  async (name) => {
    const server = await listen(servers[name]());
    onTestFinished(server.close);
    for (const length of [{ "content-length": 1e6 }, {}]) {
      const headers = {
        authorization: "Bearer ada",
        "content-type": "application/json",
        ...length,
      };
      const unfinished = request(`${server.url}/shop`, { method: "POST", headers });
      unfinished.write(" ".repeat(2000));
      const [response] = await once(unfinished, "response");
      unfinished.destroy();
      expect(response.statusCode).toBe(413);
    }
  },
);

describe("a Pub/Sub event", () => {
  const received = vi.fn();
  const subscriber = new Handler()
    .use(bodyParser())
    .use(bodyValidator(z.object({ id: z.number() })))
    .handle(({ req }) => void received(req.validatedBody));
  const event = (value) => ({ message: { data: btoa(JSON.stringify(value)) }, subscription: "s" });

  test("reaches the handler through the Functions Framework", async () => {
    cloudEvent("subscriber", ({ data }) => subscriber.execute(data, {}));
    const server = await listen(getTestServer("subscriber"));
    onTestFinished(server.close);
    const response = await fetch(server.url, {
      method: "POST",
      headers: { "content-type": "application/cloudevents+json" },
      body: JSON.stringify({
        specversion: "1.0",
        id: "1",
        source: "test",
        type: "published",
        data: event({ id: 7 }),
      }),
    });
    expect([response.status, received.mock.calls]).toEqual([204, [[{ id: 7 }]]]);
  });

  test("rejects when it fails, as there is nobody to answer", async () => {
    await expect(subscriber.execute(event({}), {})).rejects.toMatchObject({ status: 400 });
  });
});

test("a test's own req and res will do", async () => {
  const res = { status: vi.fn().mockReturnThis(), json: vi.fn() };
  await handler.execute(
    { headers: { Authorization: "Bearer ada" }, query: { a: "1" }, body: [1] },
    res,
  );
  expect(res.status).toHaveBeenCalledWith(201);
  expect(res.json).toHaveBeenCalledWith({ user: "ada", path: "/", query: { a: "1" }, body: [1] });
  await handler.execute({ method: "TRACE" }, res);
  expect(res.status).toHaveBeenLastCalledWith(400);
});
