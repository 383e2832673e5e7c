import { ts } from "ts-morph";
import type { Resolver } from "./resolver.js";

/** `Date`, `Intl.Locale`, `NodeJS.Timeout`: a global needs no import. */
export const globalResolver: Resolver = {
  resolve(symbol, { checker }) {
    const path = checker
      .getFullyQualifiedName(symbol)
      .replace(/^global\./, "")
      .split(".");
    const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Value;
    const [first = "", ...inner] = path;
    // The compiler keeps `declare module "net"` among the globals, under its name in quotes.
    if (first.startsWith('"')) return undefined;
    const found = inner.reduce(
      (outer, name) => outer?.exports?.get(ts.escapeLeadingUnderscores(name)),
      checker.resolveName(first, undefined, meaning, false),
    );
    return found?.declarations?.some((node) => symbol.declarations?.includes(node))
      ? { path }
      : undefined;
  },
};
