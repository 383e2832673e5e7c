import { answerError } from "./answer-error.js";
import type { BaseMiddleware, Context } from "./context.js";
import { toAnswer, type Answer } from "./handler-response.js";

export interface Pipeline {
  readonly middlewares: readonly BaseMiddleware[];
  readonly handle: (context: Context) => unknown;
}

/** `before: ({ req }) => req.json()` returns the client's object, which must not set `user`. */
function isAddition(value: unknown, { req, user }: Context): boolean {
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return false;
  return ![req.body, req.parsedBody, req.validatedBody, user].includes(value);
}

/** Drops what a step had prepared before it failed. Other headers, such as CORS, stay. */
function startOver(thrown: unknown, context: Context): Error {
  const { res } = context;
  res.body = undefined;
  res.statusCode = 500;
  delete res.headers.etag;
  delete res.headers["content-type"];
  delete res.headers["content-length"];
  delete res.headers["content-encoding"];
  context.error =
    thrown instanceof Error ? thrown : new Error("A non-Error was thrown.", { cause: thrown });
  return context.error;
}

async function recover(
  { middlewares }: Pipeline,
  thrown: unknown,
  context: Context,
): Promise<Answer> {
  let error = startOver(thrown, context);
  for (const middleware of middlewares.toReversed()) {
    try {
      const returned = await middleware.onError?.(error, context);
      if (returned instanceof Response) context.res.send(returned);
    } catch (next) {
      error = startOver(next, context);
    }
  }
  try {
    if (!context.res.body) answerError(error, context);
    return toAnswer(context.res);
  } catch (unsendable) {
    answerError(startOver(unsendable, context), context);
    return toAnswer(context.res);
  }
}

/** Takes one request through the hooks and the handler. Whatever they throw becomes an answer. */
export async function runPipeline(pipeline: Pipeline, context: Context): Promise<Answer> {
  const { middlewares, handle } = pipeline;
  const { res } = context;
  try {
    let entered = 0;
    for (; entered < middlewares.length && !res.body; entered++) {
      const returned = await middlewares[entered]?.before?.(context);
      if (isAddition(returned, context)) Object.assign(context, returned);
      else if (returned instanceof Response) res.send(returned);
    }
    if (!res.body) {
      const returned = await handle(context);
      if (returned instanceof Response) res.send(returned);
      else if (!res.body && returned !== undefined && returned !== res) res.json(returned);
    }
    while (entered-- > 0) {
      const returned = await middlewares[entered]?.after?.(context);
      if (returned instanceof Response) res.send(returned);
    }
    return toAnswer(res);
  } catch (thrown) {
    return recover(pipeline, thrown, context);
  }
}
