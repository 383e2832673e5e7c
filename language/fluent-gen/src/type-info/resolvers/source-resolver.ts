import path from "node:path";
import { compilerPath, isInstalled, publicName } from "../project/packages.js";
import { packageResolver } from "./package-resolver.js";
import type { Resolver } from "./resolver.js";

/** What the source exports, from its own file or by a re-export, is imported from the source. */
export const sourceResolver: Resolver = {
  resolve(symbol, context) {
    const { inSource } = context;
    const file = inSource?.module;
    if (!inSource || !file || !path.isAbsolute(file)) return inSource;
    const published = packageResolver.resolve(symbol, context);
    if (published || !isInstalled(file)) return published ?? inSource;
    // A package without `exports` offers every file of it.
    const { name, folder = "", exports } = context.packageOf(file) ?? {};
    if (!name || exports) return undefined;
    const subpath = compilerPath(path.relative(folder, file)).replace(
      /(\.d)?\.([cm]?)tsx?$/,
      ".$2js",
    );
    return { ...inSource, module: `${publicName(name)}/${subpath}` };
  },
};
