// builder(keys) against what one would write by hand.
import { builder } from "flowsmith/schema";
import { sideBySide } from "./side-by-side.js";

interface User {
  id: number;
  name: string;
  email: string;
  age: number;
  active: boolean;
}

class UserBuilder {
  private readonly values: Partial<User> = {};
  withId(id: number): this {
    this.values.id = id;
    return this;
  }
  withName(name: string): this {
    this.values.name = name;
    return this;
  }
  withEmail(email: string): this {
    this.values.email = email;
    return this;
  }
  withAge(age: number): this {
    this.values.age = age;
    return this;
  }
  withActive(active: boolean): this {
    this.values.active = active;
    return this;
  }
  build(): Partial<User> {
    return { ...this.values };
  }
}

// An application has many builders, and the code that they share must not be tuned to one.
for (let kind = 0; kind < 20; kind++) {
  const other = builder(["id", `field${kind}`]);
  for (let id = 0; id < 5000; id++) other().withId(id).set(`field${kind}`, [id]).build();
}

const user = builder<User>(["id", "name", "email", "age", "active"]);
const kept: unknown[] = [0, 0];

function withBuilder(count: number): unknown {
  for (let id = 0; id < count; id++) {
    kept[id & 1] = user()
      .withId(id)
      .withName("Ada")
      .withEmail("a@b.c")
      .withAge(36)
      .withActive(true)
      .build();
  }
  return kept;
}

await sideBySide("builder(keys), against a builder class", withBuilder, (count) => {
  for (let id = 0; id < count; id++) {
    kept[id & 1] = new UserBuilder()
      .withId(id)
      .withName("Ada")
      .withEmail("a@b.c")
      .withAge(36)
      .withActive(true)
      .build();
  }
  return kept;
});
await sideBySide("builder(keys), against an object literal", withBuilder, (count) => {
  for (let id = 0; id < count; id++) {
    kept[id & 1] = { id, name: "Ada", email: "a@b.c", age: 36, active: true };
  }
  return kept;
});
