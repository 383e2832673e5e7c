export { codeFrame } from "./code-frame.js";
export { displayPath } from "./display-path.js";
export { createModuleLoader, type ModuleLoader } from "./module-loader.js";
export { nearestName } from "./nearest-name.js";
export { decodeText, readText } from "./read-text.js";
export { createProgram, runProgram } from "./run-program.js";
export {
  formatProblem,
  paint,
  printJson,
  problemsOf,
  progress,
  reportFailure,
} from "./terminal.js";
export { watchAndRun } from "./watch-and-run.js";
export { isUpToDate, writeFiles } from "./write-files.js";
