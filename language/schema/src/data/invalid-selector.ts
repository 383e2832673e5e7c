import { FlowsmithError } from "flowsmith";

export function invalidSelector(
  given: unknown,
  expected = "an array of paths or a schema",
): FlowsmithError {
  return new FlowsmithError({
    code: "invalid-selector",
    message: `expected ${expected}, but got ${given === null ? "null" : typeof given}`,
    fix: 'Name the fields: as paths, such as ["id", "items[].name"], or for a shape, as { id: 0 }.',
  });
}
