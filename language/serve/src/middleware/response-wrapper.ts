import type { BaseMiddleware, Context } from "../handler/context.js";

/** Sends a JSON answer as `{ success, payload, timestamp }`. Text, bytes and streams pass as they are. */
export class ResponseWrapperMiddleware implements BaseMiddleware {
  after({ res }: Context): void {
    const { body = { json: null }, statusCode } = res;
    if (!("json" in body)) return;
    res.json({
      success: statusCode < 400,
      payload: body.json,
      timestamp: new Date().toISOString(),
    });
  }
}
