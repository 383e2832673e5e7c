// What the build must know about the npm packages that it copies into dist/.
import fs from "node:fs";
import path from "node:path";

const readOurs = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const manifest = JSON.parse(readOurs("package.json"));

/** What users have when they install the package: itself, its dependencies and Node. */
export const installedWithUs = [
  ...[manifest.name, ...Object.keys(manifest.dependencies)].map(
    (name) => new RegExp(`^${name}(/|$)`),
  ),
  /^(#|node:)/,
];

export const isInstalledWithUs = (specifier) =>
  installedWithUs.some((pattern) => pattern.test(specifier));

/** Player's packages leave out the licence of their repository. */
const BY_SCOPE = { "@player-ui": { license: "MIT", author: "2022 Intuit" } };

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The installed package that holds a file, or nothing for a file of our own. */
function packageOf(file) {
  const folder = PACKAGE_FOLDER.exec(file)?.[0];
  if (!folder) return undefined;
  const described = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  return { folder, ...described, ...BY_SCOPE[described.name?.split("/")[0]] };
}

function licenceOf({ folder, name, version, license, author }) {
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
  if (texts.length === 0 && license === "MIT") {
    const holder = author?.name ?? author ?? `the authors of ${name}`;
    texts.push(
      readOurs("LICENSE")
        .replace(/^Copyright.*/m, `Copyright (c) ${holder}`)
        .trim(),
    );
  }
  return [`== ${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licences of the packages that these files come from. Empty when all are our own. */
export function licencesOf(files) {
  const packages = files.map(packageOf).filter(Boolean);
  return [...new Set(packages.map(licenceOf))]
    .sort()
    .map((text) => `${text}\n`)
    .join("\n");
}

/** The file behind each name that `stableNames` gave. */
const locations = new Map();

/** An esbuild plugin that writes the licences of what was bundled to dist/js/<file>. */
export const writeLicences = (file) => ({
  name: "write-licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const outputs = Object.values(metafile?.outputs ?? {});
      const inputs = outputs.flatMap((output) => Object.keys(output.inputs));
      const text = licencesOf(inputs.map((input) => locations.get(input) ?? input));
      if (!text) return;
      fs.mkdirSync("dist/js", { recursive: true });
      fs.writeFileSync(path.join("dist/js", file), text);
    });
  },
});

/**
 * An esbuild plugin that names a bundled file by its package. esbuild puts names in comments and in
 * the hashes of chunks, and the path of node_modules differs between checkouts.
 */
export const stableNames = {
  name: "stable-names",
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path: specifier, kind, resolveDir, pluginData }) => {
      if (pluginData === stableNames) return undefined;
      const found = await build.resolve(specifier, { kind, resolveDir, pluginData: stableNames });
      const owner = path.isAbsolute(found.path) && packageOf(found.path);
      if (!owner) return undefined;
      const inside = path.relative(owner.folder, found.path).split(path.sep).join("/");
      const name = `${owner.name}@${owner.version}/${inside}`;
      locations.set(`npm:${name}`, found.path);
      return { namespace: "npm", path: name, sideEffects: found.sideEffects };
    });
    build.onLoad({ filter: /./, namespace: "npm" }, ({ path: name }) => {
      const file = locations.get(`npm:${name}`);
      return { contents: fs.readFileSync(file), loader: "default", resolveDir: path.dirname(file) };
    });
  },
};
