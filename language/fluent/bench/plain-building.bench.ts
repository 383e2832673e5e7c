// Builds an object of 10 fields, beside a minimal hand-written builder. The target is at most 3x.
import assert from "node:assert/strict";
// Plain builders do not import the package: their `common.ts` is this source.
import { FluentBuilderBase } from "../src/core/index.js";
import { compare, times } from "./compare.js";
import { HandWrittenBuilder, user } from "./user-builders.js";

// An application has many builders, and the code that they share must not be tuned to one.
for (let kind = 0; kind < 30; kind++) {
  const defaults = { [`a${kind}`]: "", [`b${kind}`]: [] };
  class Other extends FluentBuilderBase<object> {
    build(): object {
      return this.buildWithDefaults(defaults);
    }
  }
  for (let n = 0; n < 3000; n++) {
    new Other()
      .set(`a${kind}`, n)
      .set(`b${kind}`, n % 2 ? [new Other()] : null)
      .build();
  }
}

let n = 0;
const byHand = (): object =>
  new HandWrittenBuilder()
    .withId(n)
    .withName("Ada")
    .withEmail("ada@example.com")
    .withAge(36)
    .withActive(true)
    .withRole("admin")
    .withCity("London")
    .withCountry("UK")
    .withScore(7)
    .withVerified(false)
    .build();
const generated = (): object =>
  user()
    .withId(n)
    .withName("Ada")
    .withEmail("ada@example.com")
    .withAge(36)
    .withActive(true)
    .withRole("admin")
    .withCity("London")
    .withCountry("UK")
    .withScore(7)
    .withVerified(false)
    .build();
assert.deepEqual(generated(), byHand());

const time = await compare({
  byHand: () => (n++, byHand()),
  generated: () => (n++, generated()),
});
console.table({
  "10 fields": {
    "by hand, ns": Math.round(time.byHand),
    generated: times(time.generated, time.byHand),
  },
});
