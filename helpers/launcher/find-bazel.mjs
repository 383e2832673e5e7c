import path from "node:path";
import { outputOf, quit, root, run } from "./run.mjs";

const APT_INSTALL = ["install", "--yes", "--no-install-recommends", "bazel-bootstrap"];
const SLOW_MS = 300_000;

function installWithApt() {
  const isRoot = process.getuid?.() === 0;
  const mayInstall = isRoot || outputOf("sudo", ["--non-interactive", "true"]) !== undefined;
  if (outputOf("apt-get", ["--version"]) === undefined) {
    quit(
      "No Bazel was found. Install Bazel 4.2 or later (https://bazel.build/install), then run this again.",
    );
  }
  if (!mayInstall)
    quit(`No Bazel was found. Install it with:\n  sudo apt-get ${APT_INSTALL.join(" ")}`);

  console.error("Installing Debian's Bazel with apt.");
  const [command, ...prefix] = isRoot ? ["apt-get"] : ["sudo", "apt-get"];
  const options = {
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  };
  // One unreachable package source fails the update, and need not stop the install.
  outputOf(command, [...prefix, "update"], SLOW_MS);
  run(command, [...prefix, ...APT_INSTALL], options);
}

/** The machine's own Bazel, on the host back end. */
function systemBazel() {
  // `npm run` puts bazelisk first on PATH, under the name `bazel`.
  process.env.PATH = process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.endsWith(path.join("node_modules", ".bin")))
    .join(path.delimiter);
  if (outputOf("bazel", ["--version"]) === undefined) installWithApt();
  // Debian's builds do not know their version, so the help is asked whether WORKSPACE needs flags.
  const hasModules = outputOf("bazel", ["help", "build"], SLOW_MS)?.includes("enable_workspace");
  const flags = [
    "--config=host",
    ...(hasModules ? ["--noenable_bzlmod", "--enable_workspace"] : []),
  ];
  return (...args) => {
    // Startup options stand before the command, and its own options after it.
    const command = args.findIndex((arg) => !arg.startsWith("-"));
    run("bazel", command < 0 ? args : args.toSpliced(command + 1, 0, ...flags));
  };
}

/** Gives a function that runs Bazel: bazelisk's on rules_js where it can be had, else the system's. */
export function findBazel() {
  if (process.env.FLOWSMITH_BAZEL === "system") return systemBazel();
  const bazelisk = path.join(root, "node_modules/@bazel/bazelisk/bazelisk.js");
  if (outputOf(process.execPath, [bazelisk, "--version"], SLOW_MS) !== undefined) {
    return (...args) => run(process.execPath, [bazelisk, ...args]);
  }
  console.error(
    "bazelisk cannot download Bazel here, so the system's Bazel runs, on the host back end.",
  );
  console.error("Set FLOWSMITH_BAZEL=system to go there at once.");
  return systemBazel();
}
