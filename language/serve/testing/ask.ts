interface Served {
  fetch(request: Request): Promise<Response>;
}

/** Calls a handler with no server in between. With a `body`, the request is a JSON POST. */
export async function ask(
  handler: Served,
  { path = "/", headers, ...init }: RequestInit & { path?: string } = {},
) {
  const posted = init.body === undefined ? {} : { method: "POST", duplex: "half" };
  const response = await handler.fetch(
    new Request(`http://localhost${path}`, {
      ...posted,
      ...init,
      headers: { "content-type": "application/json", ...headers },
    }),
  );
  const text = await response.text();
  const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
  return {
    status: response.status,
    headers: response.headers,
    body: isJson ? JSON.parse(text) : text,
  };
}
