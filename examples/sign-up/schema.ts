import { bindings, Interface, toPlayerSchema, type InferSchemaType } from "flowsmith/schema";

/** The one definition of the data. Player's validation and the server's both come from it. */
export const Signup = Interface({
  name: "string(2,50) --> Enter your name",
  email: "email --> Enter a valid address",
  plan: "free|team",
  seats: "when plan=team *? int(2,500) : int(1,1)",
  pets: [{ name: "string" }],
});

export type Signup = InferSchemaType<typeof Signup>;

export const data = bindings(Signup);

export const playerSchema = toPlayerSchema(Signup);
