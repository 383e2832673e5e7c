export { FlowsmithError, type Problem } from "./core/flowsmith-error.js";
