import { readText } from "#toolkit";

/** The first line of what `setup-common` writes. It is not the header of generated files. */
export const OWN_COMMON_HEADER =
  "// The core of fluent-gen's builders. This copy is yours to edit.";

/** Whether a file is the user's own copy of the core, which builders beside it then use. */
export function isOwnCommon(file: string): boolean {
  try {
    return readText(file).includes(OWN_COMMON_HEADER);
  } catch {
    return false;
  }
}
