import type { StandardSchemaV1 } from "@standard-schema/spec";
import { FlowsmithError } from "flowsmith";
import { ValidationError } from "./http-error.js";

/** A megabyte of wrong array items must not be answered by many megabytes of messages. */
const maxMessages = 1000;

/** A schema's refusal, with a message for each binding path. */
export class InvalidFieldsError extends ValidationError {
  constructor(
    override readonly status: number,
    readonly errors: Readonly<Record<string, string>>,
  ) {
    super("Some fields are not valid.");
  }
}

/** The schema's output, or an `HttpError` with the first message of each path: the one Player shows. */
export async function validate<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  value: unknown,
  status: number,
): Promise<Output> {
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return result.value;
  const messages = new Map<string, string>();
  for (const { path = [], message } of result.issues) {
    const binding = path
      .map((step) => String(typeof step === "object" ? step.key : step))
      .join(".");
    if (!messages.has(binding)) messages.set(binding, message);
    if (messages.size === maxMessages) break;
  }
  throw new InvalidFieldsError(status, Object.fromEntries(messages));
}

/** Fails when the server starts, rather than on its first request. */
export function checkSchema(schema: StandardSchemaV1): void {
  if (typeof schema?.["~standard"]?.validate === "function") return;
  throw new FlowsmithError({
    code: "invalid-schema",
    message: "the schema does not implement Standard Schema",
    fix: "Pass an Interface(…), or a schema of zod, Valibot or ArkType, and not Player's { ROOT }.",
  });
}
