import { HTTPException } from "hono/http-exception";
import type { Context } from "./context.js";
import { HttpError } from "./http-error.js";
import { InvalidFieldsError } from "./validate.js";

export type ErrorLog = (error: Error, context: Context) => void;

/** Answers with what the client may know of an error. A server's own fault goes to the log alone. */
export function answerError(
  error: Error,
  context: Context,
  log: ErrorLog = (fault) => console.error(fault),
): void {
  const known = error instanceof HTTPException ? new HttpError(error.status, error.message) : error;
  const isHttp = known instanceof HttpError && known.status >= 400 && known.status <= 599;
  const { res } = context;
  res.status(isHttp ? known.status : 500).header("cache-control", "no-store");
  if (!isHttp || known.status >= 500) {
    res.json({ success: false, code: "server-error", message: "The server could not answer." });
    return log(error, context);
  }
  const { status, code, message, details } = known;
  if (status === 401) res.headers["www-authenticate"] ??= "Bearer";
  const errors = known instanceof InvalidFieldsError ? known.errors : undefined;
  res.json({ success: false, code, message, details, errors });
}
