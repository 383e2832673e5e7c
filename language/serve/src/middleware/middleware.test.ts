import { describe, expect, test } from "vitest";
import { z } from "zod";
import { ask } from "../../testing/ask.js";
import {
  AuthenticationMiddleware,
  bodyParser,
  bodyValidator,
  DependencyInjectionMiddleware,
  Handler,
  HeaderVariablesMiddleware,
  QueryParametersMiddleware,
  ResponseWrapperMiddleware,
} from "../index.js";

const using = (middleware, handle) => new Handler().use(middleware).handle(handle);

describe("the body parser", () => {
  const echo = using(bodyParser({ limit: 2000 }), ({ req }) => ({ got: req.parsedBody }));
  const envelope = (data) => JSON.stringify({ message: { data }, subscription: "s" });

  test.each([
    ["JSON", { body: '{"a":"é"}' }, { a: "é" }],
    ["JSON after a BOM", { body: "\uFEFF[1]" }, [1]],
    [
      "a +json type",
      { body: "1", headers: { "content-type": "application/x+json; charset=UTF-8" } },
      1,
    ],
    [
      "a Pub/Sub envelope",
      { body: envelope(Buffer.from('{"a":"花"}').toString("base64")) },
      { a: "花" },
    ],
    [
      "a body that only resembles one",
      { body: '{"message":{"data":"x"},"to":1}' },
      { message: { data: "x" }, to: 1 },
    ],
    ["a body of exactly the limit", { body: "1".padEnd(2000) }, 1],
    ["no body", { method: "DELETE" }, undefined],
  ])("reads %s", async (_, init, got) => {
    expect((await ask(echo, init)).body).toEqual({ got });
  });

  test.each([
    ["malformed JSON", 400, { body: "{" }],
    ["bytes that are not UTF-8", 400, { body: Uint8Array.of(34, 0xff, 34) }],
    ["nesting past 500", 400, { body: "[".repeat(501) + "]".repeat(501) }],
    ["an envelope that is not base64", 400, { body: envelope("%") }],
    ["an envelope that holds no JSON", 400, { body: envelope(btoa("{")) }],
    [
      "another type",
      415,
      { body: "1", headers: { "content-type": "text/plain; application/json" } },
    ],
    [
      "another charset",
      415,
      { body: "1", headers: { "content-type": "application/json; charset=utf-16" } },
    ],
    ["compression", 415, { body: "1", headers: { "content-encoding": "gzip" } }],
    ["one byte too many", 413, { body: `"${"é".repeat(999)}" ` }],
  ])("answers %s with %i", async (_, status, init) => {
    expect((await ask(echo, init)).status).toBe(status);
  });

  test.each([
    ["declared", { "content-length": "100000" }, 0],
    ["undeclared", {}, 3],
    ["understated", { "content-length": "10" }, 3],
  ])("stops reading a body whose excess is %s", async (_, headers, expected) => {
    let pulled = 0;
    const pull = (stream) =>
      ++pulled > 100 ? stream.close() : stream.enqueue(new Uint8Array(1000));
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    expect([(await ask(echo, { body, headers })).status, pulled]).toEqual([413, expected]);
  });

  test("a limit that is no number is refused at once", () => {
    expect(() => bodyParser({ limit: "1mb" })).toThrow("number of bytes");
  });
});

test("validation reads the body itself, and gives the first message of each path", async () => {
  const name = z.string().trim().min(2, "Too short").regex(/x/, "No x");
  const handler = using(
    bodyValidator(z.object({ pets: z.array(z.object({ name })) })),
    ({ req }) => req.validatedBody,
  );
  expect((await ask(handler, { body: '{"pets":[{"name":" Rex "}]}' })).body).toEqual({
    pets: [{ name: "Rex" }],
  });
  expect(await ask(handler, { body: '{"pets":[{"name":"R"}]}' })).toMatchObject({
    status: 400,
    body: { errors: { "pets.0.name": "Too short" } },
  });
  expect(() => bodyValidator({ ROOT: {} })).toThrow("Standard Schema");
});

test("every missing header is named", async () => {
  const handler = using(
    new HeaderVariablesMiddleware(["X-A", "x-b", "x-c"]),
    ({ req }) => req.headers["x-a"],
  );
  expect((await ask(handler, { headers: { "x-b": "1" } })).body.message).toBe(
    "These headers are required: X-A, x-c.",
  );
  expect((await ask(handler, { headers: { "x-a": "1", "x-b": "2", "x-c": "3" } })).body).toBe("1");
});

test("query parameters are decoded, required or validated", async () => {
  const asked = (rule, path) =>
    ask(
      using(new QueryParametersMiddleware(rule), ({ req }) => req.validatedQuery),
      { path },
    );
  const { body } = await asked(undefined, "/?a=1&a=2&a=3&b=%C3%A9+x&__proto__=p");
  expect(Object.entries(body)).toEqual([
    ["a", ["1", "2", "3"]],
    ["b", "é x"],
    ["__proto__", "p"],
  ]);
  expect((await asked(["constructor"], "/")).status).toBe(400);
  const paged = z.object({ page: z.coerce.number() });
  expect((await asked(paged, "/?page=2")).body).toEqual({ page: 2 });
  expect((await asked(paged, "/?page=x")).status).toBe(400);
});

test("the wrapper wraps JSON, and keeps its status", async () => {
  const wrapped = (handle) => ask(using(new ResponseWrapperMiddleware(), handle));
  const { status, body } = await wrapped(({ res }) => res.status(201).json({ id: 1 }));
  expect([status, body]).toEqual([
    201,
    { success: true, payload: { id: 1 }, timestamp: new Date(body.timestamp).toISOString() },
  ]);
  expect((await wrapped(({ res }) => res.send("text"))).body).toBe("text");
});

test("services of several middlewares add up", async () => {
  const handler = new Handler()
    .use(new DependencyInjectionMiddleware({ a: 1 }))
    .use(
      new DependencyInjectionMiddleware([
        { id: "b", value: 2 },
        { id: Date, value: 3 },
      ]),
    )
    .handle(({ services, container }) => [
      services.a,
      services.b,
      container.get("a"),
      container.get(Date),
    ]);
  expect((await ask(handler)).body).toEqual([1, 2, 1, 3]);
});

test.each([
  () => new AuthenticationMiddleware(async (token) => ({ token })),
  () => new HeaderVariablesMiddleware("x-api-version"),
  () => new QueryParametersMiddleware("page"),
  () => new DependencyInjectionMiddleware(),
])("a middleware that is set up wrongly fails before any request: %#", (make) => {
  expect(make).toThrow("invalid-middleware");
});
