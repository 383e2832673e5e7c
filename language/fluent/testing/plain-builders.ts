// Plain builders in the form that the generator prints, for the core's tests and benchmarks.
import {
  FluentBuilderBase,
  required,
  type BaseBuildContext,
  type Initial,
  type Input,
} from "../src/core/index.js";

export interface Address {
  street: string;
  geo?: [lat: number, lng: number];
}

export interface User {
  id: string;
  role: "admin" | "user";
  address: Address;
  tags: string[];
  onSave: (error: Error) => void;
  friends?: User[];
  homes?: Record<string, Address>;
  born?: Date;
  "mime-type"?: string;
  [extra: `x-${string}`]: string;
}

export interface Box<T, Label extends string = string> {
  content: T;
  label?: Label;
}

export class AddressBuilder extends FluentBuilderBase<Address> {
  static readonly defaults = { street: "" };

  withStreet(value: string): this {
    this.values.street = value;
    return this;
  }

  withGeo(value: Input<[lat: number, lng: number]>): this {
    this.values.geo = value;
    return this;
  }

  build(context?: BaseBuildContext): Address {
    return this.buildWithDefaults(AddressBuilder.defaults, context, { ...this.values });
  }
}

export function address(initial?: Initial<Address>): AddressBuilder {
  return new AddressBuilder(initial);
}

export class UserBuilder extends FluentBuilderBase<User> {
  static readonly defaults = {
    id: "",
    role: "admin",
    address: { street: "" },
    tags: [],
    onSave: required("withOnSave"),
  };

  withId(value: string): this {
    this.values.id = value;
    return this;
  }

  withRole(value: "admin" | "user"): this {
    this.values.role = value;
    return this;
  }

  withAddress(value: Input<Address>): this {
    this.values.address = value;
    return this;
  }

  withTags(value: string[]): this {
    this.values.tags = value;
    return this;
  }

  withOnSave(value: User["onSave"]): this {
    this.values.onSave = value;
    return this;
  }

  withFriends(value: Input<User[]>): this {
    this.values.friends = value;
    return this;
  }

  withHomes(value: Input<User["homes"]>): this {
    this.values.homes = value;
    return this;
  }

  withBorn(value: Date): this {
    this.values.born = value;
    return this;
  }

  withMimeType(value: string): this {
    this.values["mime-type"] = value;
    return this;
  }

  withAdditionalProperties(value: Record<`x-${string}`, string>): this {
    return this.setAll(value);
  }

  build(context?: BaseBuildContext): User {
    return this.buildWithDefaults(UserBuilder.defaults, context, { ...this.values });
  }
}

export function user(initial?: Initial<User>): UserBuilder {
  return new UserBuilder(initial);
}

export class BoxBuilder<T, Label extends string = string> extends FluentBuilderBase<Box<T, Label>> {
  static readonly defaults = { content: required("withContent") };

  withContent(value: Input<T>): this {
    this.values.content = value;
    return this;
  }

  withLabel(value: Label): this {
    this.values.label = value;
    return this;
  }

  build(context?: BaseBuildContext): Box<T, Label> {
    return this.buildWithDefaults(BoxBuilder.defaults, context, { ...this.values });
  }
}

export function box<T, Label extends string = string>(
  initial?: Initial<Box<T, Label>>,
): BoxBuilder<T, Label> {
  return new BoxBuilder<T, Label>(initial);
}
