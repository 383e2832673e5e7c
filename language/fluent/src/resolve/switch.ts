import type { CaseInput, SwitchInput } from "../builders/input-types.js";
import { isPlainObject } from "../core/resolve-fields.js";

export interface SwitchOptions<Cases extends readonly CaseInput[] = readonly CaseInput[]> {
  /** The first case that holds is shown. */
  readonly cases: Cases;
  /** Whether the choice follows later changes of the data. */
  readonly isDynamic?: boolean | undefined;
}

/** Shows one of several assets. It stands in a slot, in an array, or as a template's value. */
export function switch_<const Cases extends readonly CaseInput[]>({
  cases,
  isDynamic,
}: SwitchOptions<Cases>): { readonly staticSwitch: Cases } | { readonly dynamicSwitch: Cases } {
  return isDynamic ? { dynamicSwitch: cases } : { staticSwitch: cases };
}

export function isSwitch(value: unknown): value is SwitchInput {
  return isPlainObject(value) && ("staticSwitch" in value || "dynamicSwitch" in value);
}
