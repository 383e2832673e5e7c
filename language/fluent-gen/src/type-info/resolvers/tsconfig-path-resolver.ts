import { firstExporting, type Resolver } from "./resolver.js";

/** A type that the user imports by an alias, such as `@/models` or `#models`, keeps that alias. */
export const tsconfigPathResolver: Resolver = {
  resolve: (_symbol, context) => firstExporting(context.written, context),
};
