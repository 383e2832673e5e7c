import { FlowsmithError } from "flowsmith";

export type Content = string | Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | null;

export const jsonType = "application/json; charset=utf-8";

/** The answer. Nothing is sent until the last middleware has run, so each can still change it. */
export class HandlerResponse {
  statusCode = 200;
  /** By lower-case name. */
  readonly headers: Record<string, string | string[]> = {};
  /** The value given to `json`, or the content given to `send`. Unset until there is an answer. */
  body: { readonly json: unknown } | { readonly content: Content } | undefined;

  status(code: number): this {
    if (!Number.isInteger(code) || code < 200 || code > 599) {
      throw new FlowsmithError({
        code: "invalid-status",
        message: `${code} is not the status of a final HTTP response`,
        fix: "Use a whole number from 200 to 599.",
      });
    }
    this.statusCode = code;
    return this;
  }

  /** Sets a header. An array sends it once for each value, as `Set-Cookie` needs. */
  header(name: string, value: string | string[]): this {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t\x20-\x7e\x80-\xff]/.test(String(value))) {
      throw new FlowsmithError({
        code: "invalid-header",
        place: JSON.stringify(name),
        message: "the header holds a character that HTTP does not allow",
        fix: "Encode the value, with encodeURIComponent for one.",
      });
    }
    this.headers[name.toLowerCase()] = value;
    return this;
  }

  json(value: unknown): this {
    this.body = { json: value };
    return this;
  }

  /** Answers with text, bytes, a stream, a Fetch `Response`, or nothing. */
  send(content: Content | Response = null): this {
    if (content instanceof Response) {
      content.headers.forEach((value, name) => this.header(name, value));
      const cookies = content.headers.getSetCookie();
      if (cookies.length > 0) this.header("set-cookie", cookies);
      return this.status(content.status).send(content.body);
    }
    this.body = { content };
    return this;
  }
}

/** A response in the form that goes over the wire. */
export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string | string[]>;
  readonly content: Content;
}

export function toAnswer({ statusCode, headers, body }: HandlerResponse): Answer {
  const status = !body && statusCode === 200 ? 204 : statusCode;
  if (!body || status === 204 || status === 205 || status === 304) {
    return { status, headers, content: null };
  }
  const isJson = "json" in body;
  const content = isJson ? (JSON.stringify(body.json) ?? "null") : body.content;
  if (typeof content === "string") {
    headers["content-type"] ??= isJson ? jsonType : "text/plain; charset=utf-8";
  }
  return { status, headers, content };
}
