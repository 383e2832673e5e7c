import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { BaseMiddleware, Context } from "../handler/context.js";
import type { Query } from "../handler/handler-request.js";
import { HttpError } from "../handler/http-error.js";
import { invalidMiddleware } from "../handler/invalid-middleware.js";
import { validate } from "../handler/validate.js";

/** Checks `req.query` against a list of required names or a schema, and sets `req.validatedQuery`. */
export class QueryParametersMiddleware<Valid = Query> implements BaseMiddleware {
  constructor(private readonly rule: readonly string[] | StandardSchemaV1<unknown, Valid> = []) {
    if (Array.isArray(rule) || "~standard" in Object(rule)) return;
    throw invalidMiddleware("the rule must be an array of names or a schema", 'Write ["page"].');
  }

  before(context: Context): Promise<{ req: { validatedQuery: Valid } }>;
  async before({ req }: Context): Promise<unknown> {
    const { rule } = this;
    const missing = "~standard" in rule ? [] : rule.filter((name) => !req.query[name]);
    if (missing.length > 0) {
      const message = `These query parameters are required: ${missing.join(", ")}.`;
      throw new HttpError(400, message, "missing-parameter");
    }
    const validatedQuery =
      "~standard" in rule ? await validate(rule, { ...req.query }, 400) : req.query;
    return { req: Object.assign(req, { validatedQuery }) };
  }
}
