export type * from "./asset-types.js";
export * from "./generated/index.js";
