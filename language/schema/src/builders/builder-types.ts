import type { BaseBuildContext, FluentBuilderBase, Initial } from "flowsmith";

/** The properties of a class that hold data. */
export type DataOf<T> = {
  [
    K in keyof T as T[K] extends (...args: never) => unknown ? (0 extends 1 & T[K] ? K : never) : K
  ]: T[K];
};

export type SetterName<K> = K extends string | number ? `with${Capitalize<`${K}`>}` : never;

type Setters<T, Given, More> = {
  [K in keyof Given as SetterName<K>]-?: (
    value: Given[K] | Exclude<Initial<Given>[K], undefined>,
  ) => Built<T, Given, More>;
};

type Built<T, Given, More> = FluentBuilderBase<T, BaseBuildContext, Initial<Given>, Given> &
  Setters<T, Given, More> &
  More;

/** Builds a `T`, with one `withX` for each property of `Given`. */
export type FluentBuilder<T, Given = T> = Built<T, Given, unknown>;

/** A `FluentBuilder` whose schema may have to wait. */
export type FluentAsyncBuilder<T, Given = T> = Built<T, Given, { buildAsync(): Promise<T> }>;
