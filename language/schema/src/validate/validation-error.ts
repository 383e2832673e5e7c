import { FlowsmithError } from "flowsmith";
import type { ValidationIssue } from "./validation-result.js";

/** What `parse` throws. Its message names each path, and none of the data. */
export class ValidationError extends FlowsmithError {
  constructor(readonly errors: ValidationIssue[]) {
    super(
      errors.map(({ path, message, expected }) => ({
        code: "invalid-data",
        place: path.join("."),
        message,
        fix: `Expected ${expected}.`,
      })),
    );
    Object.defineProperty(this, "name", { value: "ValidationError" });
  }
}
