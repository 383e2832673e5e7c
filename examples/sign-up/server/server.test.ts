import { startPlayer } from "#testing";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";

let server;
let url;

beforeAll(async () => {
  server = spawn(process.execPath, [`${import.meta.dirname}/start.mjs`], {
    env: { ...process.env, HOST: "", PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  url = /http:\S+/.exec(said)[0];
});
afterAll(() => server.kill());

const objectsIn = (node) =>
  typeof node === "object" && node !== null
    ? [node, ...Object.values(node).flatMap(objectsIn)]
    : [];

/** Fetches the flow, and gives what a person at Player can do. */
async function visit(query = "") {
  const running = startPlayer(await (await fetch(url + query)).json());
  const all = async () => objectsIn(await running.view());
  const labelled = async (label) =>
    (await all()).find((node) => node.label?.asset?.value === label);
  return {
    running,
    type: async (label, value) => (await labelled(label)).set(value),
    press: async (label) => (await labelled(label)).run(),
    pickTeam: () => running.controllers().data.set([["plan", "team"]]),
    messages: async () =>
      Object.fromEntries(
        (await all())
          .filter((node) => node.binding && node.validation)
          .map((node) => [node.binding, node.validation.message]),
      ),
  };
}

async function post(data) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(url, { method: "POST", headers, body: JSON.stringify(data) });
  return { status: response.status, body: await response.json() };
}

const valid = { name: "Ada", email: "ada@example.com", plan: "team", seats: 5, pets: [] };

test("it listens on loopback, and sends only the data that the flow uses", async () => {
  expect(new URL(url).hostname).toBe("127.0.0.1");
  const { data } = await (await fetch(url)).json();
  expect(data).toEqual({ plan: "free", seats: 1, pets: [{ name: "Rex" }, { name: "Miso" }] });
});

test("the data that Player ends with is accepted", async () => {
  const { type, press, pickTeam, running } = await visit();
  await type("Name", "Ada");
  await type("Email", "ada@example.com");
  await press("Next");
  pickTeam();
  await type("Seats", "5");
  await press("Next");
  await press("Sign up");
  expect(await post((await running.ended).data)).toEqual({
    status: 201,
    body: { account: "ada@example.com", plan: "team", seats: 5 },
  });
});

test("bad data is refused with the messages that Player showed", async () => {
  const { type, press, pickTeam, messages } = await visit();
  await type("Name", "A");
  await type("Email", "ada@");
  await press("Next");
  const shown = await messages();
  await type("Name", valid.name);
  await type("Email", valid.email);
  await press("Next");
  pickTeam();
  await type("Seats", "501");
  await press("Next");
  Object.assign(shown, await messages());
  expect(Object.keys(shown)).toEqual(["name", "email", "seats"]);

  const { status, body } = await post({ ...valid, name: "A", email: "ada@", seats: 501 });
  expect([status, body.errors]).toEqual([422, shown]);
});

test.each(["{{email}}", "@[ f() ]@"])("the name %s is shown as typed", async (name) => {
  const { type, press, running } = await visit(`?${new URLSearchParams({ name })}`);
  await type("Email", valid.email);
  await press("Next");
  const title = (await running.view()).title.asset.value;
  expect(title.replaceAll("\u200b", "")).toBe(`Choose a plan, ${name}`);
});
