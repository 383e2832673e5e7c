import type { BaseMiddleware, Context } from "../handler/context.js";
import { HttpError } from "../handler/http-error.js";

/** Answers 400 unless each of these headers is there and not empty. */
export class HeaderVariablesMiddleware<const Name extends string> implements BaseMiddleware {
  constructor(private readonly required: readonly Name[]) {}

  before(context: Context): { req: { headers: Record<Lowercase<Name>, string> } };
  before({ req }: Context): unknown {
    const missing = this.required.filter((name) => !req.header(name));
    if (missing.length === 0) return { req };
    throw new HttpError(
      400,
      `These headers are required: ${missing.join(", ")}.`,
      "missing-header",
    );
  }
}
