export { codeFrame } from "./code-frame.js";
export { counted } from "./counted.js";
export { displayPath } from "./display-path.js";
export { createModuleLoader, type ModuleLoader } from "./module-loader.js";
export { nearestName } from "./nearest-name.js";
export { ownPackage } from "./own-package.js";
export { problemsOf } from "./problems-of.js";
export { decodeText, readText } from "./read-text.js";
export { createProgram, runProgram } from "./run-program.js";
export {
  announceWatch,
  formatProblem,
  paint,
  printJson,
  progress,
  reportFailure,
} from "./terminal.js";
export { tuneEngine } from "./tune-engine.js";
export { watchAndRun } from "./watch-and-run.js";
export { isUpToDate, writeFiles } from "./write-files.js";
