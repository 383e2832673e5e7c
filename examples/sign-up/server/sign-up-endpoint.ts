import { plain } from "flowsmith";
import { flowEndpoint } from "flowsmith/serve";
import { Signup } from "../schema.js";
import { signUp } from "../sign-up.js";

/** Stands for a row of your database. The flow uses only the pets' names, so only they are sent. */
const visitor = {
  riskScore: 0.12,
  pets: [
    { name: "Rex", chipNumber: "981-0001" },
    { name: "Miso", chipNumber: "981-0002" },
  ],
};

export const signUpEndpoint = flowEndpoint({
  schema: Signup,
  flow({ req }) {
    // Anyone can write `?name={{email}}`. After `plain`, Player shows it as typed.
    const { name } = req.query;
    return signUp(typeof name === "string" ? { ...visitor, name: plain(name) } : visitor);
  },
  onSubmit({ email, plan, seats }, { res }) {
    res.status(201).json({ account: email, plan, seats });
  },
});
