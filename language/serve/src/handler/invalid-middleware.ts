import { FlowsmithError } from "flowsmith";

/** For when the server starts: later, the same mistake would fail every request. */
export function invalidMiddleware(message: string, fix: string): FlowsmithError {
  return new FlowsmithError({ code: "invalid-middleware", message, fix });
}
