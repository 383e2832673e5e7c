import { isInstalled, publicSpecifiers } from "../project/packages.js";
import { firstExporting, type Resolver } from "./resolver.js";

/** A type of another package is imported by a public name of that package, or as the user imports it. */
export const packageResolver: Resolver = {
  resolve(_symbol, context) {
    const { declaredIn, importer, written, inSource, packageOf } = context;
    const owner = packageOf(declaredIn);
    const user = packageOf(importer);
    if (!owner?.name || owner.folder === user?.folder) return undefined;
    // A package that only happens to be hoisted may be gone after the next install.
    const listed = { ...user?.dependencies, ...user?.devDependencies, ...user?.peerDependencies };
    const isUsable = Object.hasOwn(listed, owner.name) || inSource !== undefined;
    const offered = publicSpecifiers(owner, declaredIn);
    return firstExporting(
      [
        ...offered.filter((specifier) => isUsable || written.includes(specifier)),
        ...(isInstalled(declaredIn) ? written : []),
      ],
      context,
    );
  },
};
