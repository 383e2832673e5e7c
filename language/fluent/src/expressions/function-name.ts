import { FlowsmithError } from "../core/flowsmith-error.js";

/** `name`, if Player can call a function of that name. Other text could change the expression. */
export function functionName(name: string): string {
  if (/^[a-z_$][\w$]*$/i.test(name)) return name;
  throw new FlowsmithError({
    code: "invalid-function-name",
    message: `"${name}" is not a function name`,
    fix: "Use letters, digits, _ and $.",
  });
}
