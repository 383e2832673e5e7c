import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  AuthenticationMiddleware,
  bodyParser,
  BodyValidationMiddleware,
  DependencyInjectionMiddleware,
  errorHandler,
  flowEndpoint,
  Handler,
  HeaderVariablesMiddleware,
  QueryParametersMiddleware,
  ResponseWrapperMiddleware,
  type BaseMiddleware,
  type CustomRequest,
  type CustomResponse,
} from "../index.js";

const schema = z.object({ name: z.string() });
const auth = new AuthenticationMiddleware({ verifyToken: async (id) => (id ? { id } : null) });

test("the context grows with each middleware", () => {
  new Handler()
    .use(errorHandler())
    .use(new HeaderVariablesMiddleware(["X-Team"]))
    .use(auth)
    .use(bodyParser())
    .use(new BodyValidationMiddleware(schema))
    .use(new QueryParametersMiddleware(z.object({ page: z.coerce.number() })))
    .use(new DependencyInjectionMiddleware({ now: () => 1 }))
    .use(new DependencyInjectionMiddleware([{ id: "today", value: new Date() }]))
    .use({ before: ({ user }) => ({ isAdmin: user.id === "1" }) })
    .use(new ResponseWrapperMiddleware())
    .handle(({ req, user, services, isAdmin }) => {
      expectTypeOf(req.validatedBody).toEqualTypeOf<{ name: string }>();
      expectTypeOf(req.validatedQuery.page).toEqualTypeOf<number>();
      expectTypeOf(req.headers["x-team"]).toEqualTypeOf<string>();
      expectTypeOf(user).toEqualTypeOf<{ id: string }>();
      expectTypeOf(services.today).toEqualTypeOf<Date>();
      expectTypeOf(services.now()).toExtend<number>();
      expectTypeOf(isAdmin).toEqualTypeOf<boolean>();
    });
});

test("it has nothing that no middleware gave", () => {
  // @ts-expect-error nothing was injected
  new Handler().handle(({ services }) => services);
  // @ts-expect-error the user is not known yet
  new Handler().use({ before: ({ user }) => user.id }).use(auth);
});

test("the body and the user can be stated", () => {
  const audit: BaseMiddleware<{ name: string }, { id: string }> = { after: ({ user }) => user?.id };
  new Handler<{ name: string }, { id: string }>()
    .use(audit)
    .use(new BodyValidationMiddleware(schema))
    .handle(({ req, user }) => {
      expectTypeOf(req.validatedBody.name).toEqualTypeOf<string>();
      expectTypeOf(user).toEqualTypeOf<{ id: string } | undefined>();
    });
});

test("a flow endpoint knows its data, and what its middlewares add", () => {
  flowEndpoint({
    schema,
    use: [auth, { before: ({ req }) => ({ language: req.header("accept-language") ?? "en" }) }],
    flow: ({ user }) => ({ id: user.id }),
    onSubmit(data, { user, language }) {
      expectTypeOf(data).toEqualTypeOf<{ name: string }>();
      expectTypeOf(user).toEqualTypeOf<{ id: string }>();
      expectTypeOf(language).toEqualTypeOf<string>();
    },
  });
});

test("a function can name the request and the response that it takes", () => {
  new Handler<{ name: string }>().handle(({ req, res }) => {
    expectTypeOf(req).toEqualTypeOf<CustomRequest<{ name: string }>>();
    expectTypeOf(res).toEqualTypeOf<CustomResponse>();
  });
});
