import type { LoadedFlow } from "../load/read-flow.js";
import { checkFlow, type CheckFlowOptions } from "./check-flow.js";
import type { Finding } from "./finding.js";

/** Checks a flow that came from a file, and says where in that file each finding is. */
export function checkLoadedFlow(
  { file, flow, source, warnings }: LoadedFlow,
  options: CheckFlowOptions = {},
): Finding[] {
  const findings = checkFlow(flow, options);
  if (!source) return findings.map((one) => ({ ...one, file, place: `${file} › ${one.place}` }));
  const located = findings.map((finding): Finding => {
    const position = source.locate(finding.path);
    return { ...finding, file, place: `${file}:${position.line}:${position.column}`, ...position };
  });
  return [...warnings, ...located].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}
