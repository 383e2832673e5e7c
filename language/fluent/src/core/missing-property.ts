import type { Problem } from "./flowsmith-error.js";

/** `User` for a `UserBuilder`. A bundler may have put an underscore before the name. */
export function builtName(builder: object): string {
  return builder.constructor.name.replace(/^_|Builder$/g, "");
}

export function missingProperty(owner: unknown, key: string, call: string | undefined): Problem {
  return {
    code: "missing-property",
    message: `${owner} needs "${key}"`,
    fix: call ? `Call .${call}.` : "Add it.",
  };
}
