import { isInstalled } from "../project/packages.js";
import type { Resolver } from "./resolver.js";

/** A type that one of the user's files exports is imported from that file. */
export const relativeResolver: Resolver = {
  resolve(_symbol, { declaredIn, sourceIsPackage, exportPath }) {
    const path = sourceIsPackage || isInstalled(declaredIn) ? undefined : exportPath(declaredIn);
    return path && { module: declaredIn, path };
  },
};
