import { FluentBuilderBase, type BaseBuildContext, type Initial } from "../src/core/index.js";

export interface User {
  id: number;
  name: string;
  email: string;
  age: number;
  active: boolean;
  role: string;
  city: string;
  country: string;
  score: number;
  verified: boolean;
}

/** The least that a builder can be: no checks and no nested builders. */
export class HandWrittenBuilder {
  private readonly values: Partial<User> = {};

  withId(value: number): this {
    this.values.id = value;
    return this;
  }
  withName(value: string): this {
    this.values.name = value;
    return this;
  }
  withEmail(value: string): this {
    this.values.email = value;
    return this;
  }
  withAge(value: number): this {
    this.values.age = value;
    return this;
  }
  withActive(value: boolean): this {
    this.values.active = value;
    return this;
  }
  withRole(value: string): this {
    this.values.role = value;
    return this;
  }
  withCity(value: string): this {
    this.values.city = value;
    return this;
  }
  withCountry(value: string): this {
    this.values.country = value;
    return this;
  }
  withScore(value: number): this {
    this.values.score = value;
    return this;
  }
  withVerified(value: boolean): this {
    this.values.verified = value;
    return this;
  }
  build(): Partial<User> {
    return { ...this.values };
  }
  buildWithDefaults(): User {
    return { ...UserBuilder.defaults, ...this.values };
  }
}

/** As the generator prints it. */
class UserBuilder extends FluentBuilderBase<User> {
  static readonly defaults = {
    id: 0,
    name: "",
    email: "",
    age: 0,
    active: false,
    role: "",
    city: "",
    country: "",
    score: 0,
    verified: false,
  };

  withId(value: number): this {
    this.values.id = value;
    return this;
  }
  withName(value: string): this {
    this.values.name = value;
    return this;
  }
  withEmail(value: string): this {
    this.values.email = value;
    return this;
  }
  withAge(value: number): this {
    this.values.age = value;
    return this;
  }
  withActive(value: boolean): this {
    this.values.active = value;
    return this;
  }
  withRole(value: string): this {
    this.values.role = value;
    return this;
  }
  withCity(value: string): this {
    this.values.city = value;
    return this;
  }
  withCountry(value: string): this {
    this.values.country = value;
    return this;
  }
  withScore(value: number): this {
    this.values.score = value;
    return this;
  }
  withVerified(value: boolean): this {
    this.values.verified = value;
    return this;
  }
  build(context?: BaseBuildContext): User {
    return this.buildWithDefaults(UserBuilder.defaults, context, { ...this.values });
  }
}

export function user(initial?: Initial<User>): UserBuilder {
  return new UserBuilder(initial);
}
