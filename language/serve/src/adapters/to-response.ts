import type { Answer } from "../handler/handler-response.js";

function isFlat(headers: Answer["headers"]): headers is Record<string, string> {
  return !Object.values(headers).some(Array.isArray);
}

export function toResponse({ status, headers, content }: Answer): Response {
  // Hono's Node server writes a plain object as it is, with no `Headers` in between.
  if (isFlat(headers)) return new Response(content, { status, headers });
  const all = new Headers();
  for (const [name, values] of Object.entries(headers)) {
    for (const value of [values].flat()) all.append(name, value);
  }
  return new Response(content, { status, headers: all });
}
