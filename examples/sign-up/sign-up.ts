import { each, eq, flow, switch_ } from "flowsmith";
import { action, collection, info, input, text } from "flowsmith/reference-assets";
import { choice } from "./generated/index.js";
import { data, playerSchema, type Signup } from "./schema.js";

const isTeam = eq(data.plan, "team");
const back = action().withValue("Prev").withLabel("Back").withMetaDataSkipValidation(true);
const next = action().withValue("Next").withLabel("Next");

const account = info()
  .withId("account")
  .withTitle("Create your account")
  .withPrimaryInfo(
    collection().withValues([
      input().withBinding(data.name).withLabel("Name"),
      input().withBinding(data.email).withLabel("Email"),
    ]),
  )
  .withActions([next]);

const plan = info()
  .withId("plan")
  .withTitle(`Choose a plan, ${data.name}`)
  .withPrimaryInfo(
    collection().withValues([
      choice()
        .withBinding(data.plan)
        .withTitle("Plan")
        .withItems([
          { label: "Free, for you alone", value: "free" },
          { label: "Team", value: "team" },
        ]),
      input().withBinding(data.seats).withLabel("Seats").withApplicability(isTeam),
    ]),
  )
  .withActions([back, next]);

const review = info()
  .withId("review")
  .withTitle("Is this right?")
  .withSubTitle(
    switch_({
      isDynamic: true,
      cases: [
        { case: isTeam, asset: `A team of ${data.seats}, billed to ${data.email}` },
        { case: true, asset: `A free account for ${data.email}` },
      ],
    }),
  )
  .withPrimaryInfo(
    collection()
      .withLabel("Pets on your profile")
      .withValues([each(data.pets, (pet) => text().withValue(pet.name))]),
  )
  .withActions([back, action().withValue("Submit").withLabel("Sign up")]);

/** The flow, starting from what is already known of the user. */
export const signUp = (known: Partial<Signup> = {}) =>
  flow({
    id: "sign-up",
    schema: playerSchema,
    data: { plan: "free", seats: 1, pets: [], ...known },
    views: [account, plan, review],
    navigation: {
      BEGIN: "SIGN_UP",
      SIGN_UP: {
        startState: "ACCOUNT",
        ACCOUNT: { state_type: "VIEW", ref: account, transitions: { Next: "PLAN" } },
        PLAN: { state_type: "VIEW", ref: plan, transitions: { Prev: "ACCOUNT", Next: "REVIEW" } },
        REVIEW: { state_type: "VIEW", ref: review, transitions: { Prev: "PLAN", Submit: "DONE" } },
        DONE: { state_type: "END", outcome: "signed-up" },
      },
    },
  });

export default signUp({ pets: [{ name: "Rex" }, { name: "Miso" }] });
