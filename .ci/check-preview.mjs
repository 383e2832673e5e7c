// Uses `flowsmith preview` in Chromium as an author would, on a copy of examples/sign-up.
//   node .ci/check-preview.mjs [folder of .json flows to open too] [--screenshot]
// --screenshot writes docs/preview.png. A console error or a request to any other address fails.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { flowsIn } from "./flows.mjs";
import { binOf, scratchProject, succeeds } from "./shell.mjs";

const { values, positionals } = parseArgs({
  options: { screenshot: { type: "boolean" } },
  allowPositionals: true,
});
const children = [];
// Before the project, so that they end before their folder goes.
process.on("exit", () => children.forEach((child) => child.kill()));
const project = scratchProject();
const faults = [];
let origin;

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  return found ?? assert.fail("Chromium is not on PATH. On Debian: apt-get install chromium");
}

async function copyExample() {
  for (const file of ["assets.ts", "schema.ts", "sign-up.ts"]) {
    fs.copyFileSync(path.join("examples/sign-up", file), path.join(project, file));
  }
  const player = "node_modules/@player-ui";
  fs.symlinkSync(path.resolve(player), path.join(project, player));
  const generate = [binOf("fluent-gen"), "generate", "./assets.ts", "-o", "generated"];
  await succeeds(project, process.execPath, ...generate);
}

function edit(file, from, to) {
  const source = fs.readFileSync(path.join(project, file), "utf8");
  assert(source.includes(from), `${file} no longer holds ${from}`);
  fs.writeFileSync(path.join(project, file), source.replace(from, to));
}

async function open(file) {
  const args = [binOf("flowsmith"), "preview", file, "--port", "0", "--json"];
  const child = spawn(process.execPath, args, { cwd: project, stdio: ["ignore", "pipe", 2] });
  children.push(child);
  for await (const line of createInterface({ input: child.stdout })) {
    const { url } = JSON.parse(line);
    if (!url) continue;
    origin = new URL(url).origin;
    return page.goto(url).finally(() => child.stdout.resume());
  }
  assert.fail(`flowsmith preview ${file} ended without an address`);
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
});
const context = await browser.newContext({ viewport: { width: 1280, height: 640 } });
await context.route(
  (url) => url.origin !== origin,
  (route) => {
    faults.push(`request to ${route.request().url()}`);
    return route.abort();
  },
);
const page = await context.newPage();
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("pageerror", (error) => faults.push(error.stack));
page.on("dialog", (dialog) => faults.push("content opened a dialog") && dialog.dismiss());

const stage = page.getByRole("main");
const sees = (text, where = stage) => where.getByText(text).first().waitFor();
const press = (name, where = stage) => where.getByRole("button", { name }).click();
const isAt = (state) => page.locator("[aria-current]", { hasText: state }).waitFor();
const type = async (label, text) => {
  await page.getByLabel(label).clear();
  await page.keyboard.type(text);
  await page.keyboard.press("Tab");
};

async function step(name, run) {
  await run().catch(async (error) => {
    console.error(`failed: ${name}\n${await page.locator("body").innerText()}`);
    throw error;
  });
  assert.deepEqual(faults, [], name);
  console.log(`ok: ${name}`);
}

await step("typing shows a validation message, and holds the view", async () => {
  await copyExample();
  await open("sign-up.ts");
  await type("Name", "Ada");
  await type("Email", "ada@");
  await sees("Enter a valid address");
  await sees('"Ada"', page.getByRole("tabpanel"));
  await press("Next");
  await isAt("ACCOUNT");
  if (!values.screenshot) return;
  await page.mouse.click(640, 620);
  const image = await page.screenshot({ path: "docs/preview.png" });
  assert(image.length < 200_000, "docs/preview.png has grown past 200 KB");
});

await step("the page follows an imported module, and keeps what was typed", async () => {
  edit("schema.ts", "Enter a valid address", "That is no address");
  await sees("That is no address");
  assert.equal(await page.getByLabel("Email").inputValue(), "ada@");
});

await step("the next view draws an unknown asset, and follows data set by hand", async () => {
  await type("Email", "ada@example.com");
  await press("Next");
  await isAt("PLAN");
  await sees("Free, for you alone", stage.getByRole("group", { name: "choice asset" }));
  await type("Binding to set", "plan");
  await page.keyboard.type("team\n");
  await type("Seats", "5");
});

await step("an edit shows at the same view", async () => {
  edit("sign-up.ts", "Choose a plan", "Pick a plan");
  await sees("Pick a plan, Ada");
});

await step("a build error shows in the page, and goes when it is corrected", async () => {
  edit("sign-up.ts", "const plan =", "const plan = =");
  await sees(/sign-up\.ts:\d+:\d+/, page.getByRole("alert"));
  edit("sign-up.ts", "const plan = =", "const plan =");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await sees("Pick a plan, Ada");
});

await step("the flow ends with its outcome, and restarts empty", async () => {
  await press("Next");
  await sees("A team of 5, billed to ada@example.com");
  await press("Sign up");
  await sees("The flow ended with signed-up");
  await press("Restart", page);
  await isAt("ACCOUNT");
  assert.equal(await page.getByLabel("Name").inputValue(), "");
});

const markup = '<img src="x" onerror="alert(1)">';
const link = { type: "link", metaData: { ref: "javascript:alert(1)" } };
const assets = [
  { id: "markup", type: "text", value: markup },
  { id: "link", type: "text", value: "A link", modifiers: [link] },
  { id: "image", type: "image", metaData: { ref: "/photo.png" } },
  {
    id: "go",
    type: "action",
    value: "go",
    label: { asset: { id: "l", type: "text", value: "Go" } },
  },
];
const odd = {
  id: "odd",
  views: [{ id: "view", type: "collection", values: assets.map((asset) => ({ asset })) }],
  navigation: {
    BEGIN: "main",
    main: {
      startState: "SHOW",
      SHOW: { state_type: "VIEW", ref: "view", transitions: { go: "TYPO" } },
      BANK: { state_type: "EXTERNAL", ref: "bank", transitions: { accept: "DONE" } },
      DONE: { state_type: "END", outcome: "paid" },
    },
  },
};

await step("content stays text", async () => {
  fs.writeFileSync(path.join(project, "odd.json"), JSON.stringify(odd));
  await open("odd.json");
  await sees(markup);
  await stage.getByText("A link").click();
  assert.equal(await stage.locator("img, [href]").count(), 0);
});

await step("a failure of Player shows with its finding, and a save recovers", async () => {
  await press("Go");
  await sees("No flow definition for: TYPO");
  await page.getByRole("tab", { name: "Data" }).press("End");
  await sees("TYPO", page.getByRole("tabpanel", { name: "Findings" }));
  edit("odd.json", "TYPO", "BANK");
  await press("Go");
});

await step("the author picks the way out of an EXTERNAL state, and a state to go to", async () => {
  await press("accept");
  await sees("The flow ended with paid");
  await page.getByRole("button", { name: "Go to EXTERNAL state BANK" }).press("Enter");
  await sees("The host app handles bank");
});

await step("the page outlives content that React refuses", async () => {
  const text = JSON.stringify(markup);
  await press("Restart", page);
  edit("odd.json", text, '{"name":1}');
  await sees("An asset has an object with keys {name} where it needs text.");
  edit("odd.json", '{"name":1}', text);
  await sees(markup);
  edit("odd.json", '"VIEW"', "{}");
  await sees("This part cannot show the flow", page);
  edit("odd.json", '"state_type":{}', '"state_type":"VIEW"');
  await sees(markup);
  // React logs each failure that it hands over.
  assert.deepEqual(
    faults.splice(0).filter((fault) => !fault.includes("React error #31")),
    [],
  );
});

for (const folder of positionals) {
  const flows = flowsIn(folder);
  await step(`each of the ${flows.length} flows in ${folder} opens`, async () => {
    for (const [index, [file, flow]] of flows.entries()) {
      // The id marks the moment at which the page has taken this flow.
      const id = `flow number ${index}`;
      fs.writeFileSync(path.join(project, "odd.json"), JSON.stringify({ ...flow, id }));
      await page.getByRole("tab", { name: "JSON" }).focus();
      await sees(`"${id}"`, page.getByRole("tabpanel"));
      await page.getByRole("button", { name: "Restart" }).press("Enter");
      await stage.locator(".card").first().waitFor();
      // A flow may call a function of a plugin that the preview lacks. No other failure is right.
      for (const failure of await stage.getByRole("alert").locator("pre").allInnerTexts()) {
        assert.match(failure, /^Unknown expression function/, `${file}: ${failure}`);
      }
    }
  });
}

await browser.close();
process.exit(0);
