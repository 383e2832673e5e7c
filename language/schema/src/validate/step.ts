import * as core from "zod/v4/core";

export type Run = core.$ZodTypeInternals["parse"];

const Base: core.$constructor<core.$ZodType> = core.$ZodType;
const Step = core.$constructor<core.$ZodType>("FlowsmithStep", (schema, def) => {
  Base.init(schema, def);
  // An object hands an absent key to the step, and reports what comes of it.
  schema._zod.optin = "optional";
});

/** A zod schema that is a function, for choosing between other schemas while parsing. */
export function step(run: Run): core.$ZodType {
  const schema = new Step({ type: "custom" });
  schema._zod.parse = schema._zod.run = run;
  return schema;
}
