import type { HandlerRequest } from "./handler-request.js";
import type { HandlerResponse } from "./handler-response.js";

/** Everything about one request. No two requests share any of it. */
export interface Context<Body = unknown, User = unknown> {
  readonly req: HandlerRequest<Body>;
  readonly res: HandlerResponse;
  /** For middlewares to pass values on without a type. */
  readonly businessData: Map<string, unknown>;
  /** The second argument of `fetch`: an edge runtime's bindings. */
  readonly env: unknown;
  user?: User;
  /** Injected services, by id. */
  container?: ReadonlyMap<unknown, unknown>;
  /** What was thrown, while `onError` hooks run. */
  error?: Error;
}

/** `before` hooks run in the order of `use`; `after` and `onError` hooks in reverse. */
export interface BaseMiddleware<Body = unknown, User = unknown> {
  /** An object that it returns is added to the context. If it answers, the handler does not run. */
  before?(context: Context<Body, User>): unknown;
  after?(context: Context<Body, User>): unknown;
  /** If it answers, the error counts as handled. If it throws, the next hook gets that error. */
  onError?(error: Error, context: Context<Body, User>): unknown;
}

/** A middleware that needs the context `Known`, and whose `before` returns `Returned`. */
export interface Middleware<Known, Returned> {
  readonly before?: (context: Known) => Returned;
  readonly after?: (context: Known) => unknown;
  readonly onError?: (error: Error, context: Known) => unknown;
}

type Fields<Value> = Extract<Value, Record<string, unknown>>;

/** What the context gains from a `before` that returns `Returned`. */
export type Addition<Returned, Value = Awaited<Returned>> = [Fields<Value>] extends [never]
  ? unknown
  : undefined extends Value
    ? Partial<Fields<Value>>
    : Fields<Value>;
