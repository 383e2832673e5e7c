import type { CANCEL_SYMBOL } from "@clack/prompts";
import { displayPath } from "#toolkit";
import type { Command } from "commander";
import type { ScannedType } from "../scan/scan-types.js";

/** ESM only, and needed only when someone is there to answer. */
export const loadPrompts = (): Promise<typeof import("@clack/prompts")> => import("@clack/prompts");

export function requireTerminal(command: Command, instead: string): void {
  if (process.stdin.isTTY && process.stdout.isTTY) return;
  command.error(`error: this asks questions, and there is no terminal to ask in. ${instead}`);
}

/** Waits for an answer. Ctrl+C or Esc ends the command, which has written nothing yet. */
export async function answer<Value>(prompt: Promise<Value | typeof CANCEL_SYMBOL>): Promise<Value> {
  const value = await prompt;
  const { cancel, isCancel } = await loadPrompts();
  if (!isCancel(value)) return value;
  cancel("Cancelled. Nothing was written.");
  return process.exit(130);
}

/** Offers types by file, with all of them ticked at first. */
export async function pickTypes(types: readonly ScannedType[]): Promise<ScannedType[]> {
  const { groupMultiselect } = await loadPrompts();
  const options: Record<string, { value: number; label: string }[]> = {};
  types.forEach(({ file, name }, value) => {
    (options[displayPath(file)] ??= []).push({ value, label: name });
  });
  const picked = await answer(
    groupMultiselect({
      message: "Which types get a builder?",
      options,
      initialValues: types.map((_, at) => at),
      maxItems: 15,
    }),
  );
  return types.filter((_, at) => picked.includes(at));
}
