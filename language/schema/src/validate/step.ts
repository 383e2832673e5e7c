import * as z from "zod";

export type Run = z.core.$ZodTypeInternals["parse"];

const Step = z.core.$constructor<z.core.$ZodType>("FlowsmithStep", (schema, def) => {
  z.core.$ZodType.init(schema, def);
  // An object hands an absent key to the step, and reports what comes of it.
  schema._zod.optin = "optional";
});

/** A zod schema that is a function, for choosing between other schemas while parsing. */
export function step(run: Run): z.core.$ZodType {
  const schema = new Step({ type: "custom" });
  schema._zod.parse = schema._zod.run = run;
  return schema;
}
