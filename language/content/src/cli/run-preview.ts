import { announceWatch, displayPath, paint, printJson } from "#toolkit";
import { previewFlow, type PreviewOptions } from "../preview/preview-flow.js";
import { printFindings, tally } from "./print-findings.js";

export interface PreviewFlags {
  readonly port?: number;
  readonly assets?: string;
  readonly json?: boolean;
}

export async function runPreview(file: string, flags: PreviewFlags): Promise<void> {
  const name = displayPath(file);
  const onBuild: PreviewOptions["onBuild"] = (result) => {
    if (flags.json) return printJson(result, 0);
    const found = tally(result.findings) || "no problems";
    const summary = `${result.built ? "Built" : "Could not build"} ${name}: ${found}.`;
    printFindings(result, summary, { json: false, stream: "stderr" });
  };
  const { url } = await previewFlow(file, { ...flags, onBuild });
  if (flags.json) printJson({ url }, 0);
  else console.log(`Preview at ${paint("cyan", url)}`);
  announceWatch();
}
